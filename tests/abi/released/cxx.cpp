// The C++ names of version 0.1.0, each with its fewest and its most arguments. This file must go on compiling.
#include <chevbas.hpp>

using namespace chevbas;
using std::size_t;
using std::string;
using std::uint64_t;
using std::vector;

// Stands for an argument. Nothing here is evaluated.
template <class T> const T &a();
template <class T> T &changing();

#define GIVES(Type, ...) static_assert(std::is_same<decltype(__VA_ARGS__), Type>::value, #__VA_ARGS__)

static_assert(std::is_convertible<Error *, std::runtime_error *>::value, "Error is a runtime_error");
GIVES(Error, Error(CHEVBAS_INTERNAL, a<string>()));
GIVES(chevbas_status, a<Error>().status());
GIVES(const char *, a<Error>().status_name());
GIVES(void, check(CHEVBAS_OK));

#define HANDLE(Wrapper, raw)                                                                                           \
    static_assert(std::is_convertible<Wrapper *, Handle<raw, raw##_free> *>::value, #Wrapper " is a Handle");          \
    static_assert(std::is_nothrow_move_constructible<Wrapper>::value, #Wrapper " moves");                              \
    static_assert(std::is_nothrow_move_assignable<Wrapper>::value, #Wrapper " is assigned");                           \
    GIVES(Wrapper, Wrapper{});                                                                                         \
    GIVES(bool, static_cast<bool>(a<Wrapper>()));                                                                      \
    GIVES(const raw *, a<Wrapper>().get());                                                                            \
    GIVES(raw *, changing<Wrapper>().get());                                                                           \
    GIVES(raw *, changing<Wrapper>().release());                                                                       \
    GIVES(raw **, changing<Wrapper>().out())

HANDLE(Options, chevbas_options);
GIVES(Options &, changing<Options>().seed(a<uint64_t>()));
GIVES(Options &, changing<Options>().threads(a<size_t>()));
GIVES(Options &, changing<Options>().sign_convention(CHEVBAS_SIGNS_GAP));
GIVES(Options &, changing<Options>().memory_limit(a<size_t>()));
GIVES(Options &, changing<Options>().callback(a<chevbas_callback>(), a<void *>()));

HANDLE(Field, chevbas_field);
GIVES(Field, Field::rationals());
GIVES(Field, Field::finite(a<uint64_t>()));
GIVES(Field, Field::finite(a<uint64_t>(), a<size_t>()));
GIVES(Field, Field::with_modulus(a<uint64_t>(), a<vector<uint64_t>>()));
GIVES(uint64_t, a<Field>().characteristic());
GIVES(size_t, a<Field>().degree());

HANDLE(Matrix, chevbas_matrix);
GIVES(Matrix, Matrix::from_entries(a<Field>(), a<size_t>(), a<size_t>(), a<vector<int>>()));
GIVES(Matrix, Matrix::from_text(a<Field>(), a<size_t>(), a<size_t>(), a<string>()));
GIVES(Matrix, Matrix::random_basis(a<Field>(), a<size_t>()));
GIVES(Matrix, Matrix::random_basis(a<Field>(), a<size_t>(), a<Options>()));
GIVES(size_t, a<Matrix>().rows());
GIVES(size_t, a<Matrix>().cols());
GIVES(string, a<Matrix>().text());
GIVES(vector<int>, a<Matrix>().entries<int>());
GIVES(Matrix, a<Matrix>().times(a<Matrix>()));
GIVES(Matrix, a<Matrix>().times(a<Matrix>(), a<Options>()));
GIVES(Matrix, a<Matrix>().inverse());
GIVES(Matrix, a<Matrix>().inverse(a<Options>()));

HANDLE(RootDatum, chevbas_root_datum);
GIVES(RootDatum, RootDatum::named(a<string>()));
GIVES(string, a<RootDatum>().name());
GIVES(size_t, a<RootDatum>().rank());
GIVES(size_t, a<RootDatum>().root_count());
GIVES(vector<std::int64_t>, a<RootDatum>().roots());
GIVES(vector<std::int64_t>, a<RootDatum>().coroots());

HANDLE(Algebra, chevbas_algebra);
GIVES(Algebra, Algebra::dense(a<Matrix>()));
GIVES(Algebra, Algebra::sparse(a<size_t>(), a<vector<size_t>>(), a<Matrix>()));
GIVES(Algebra, Algebra::chevalley(a<Field>(), a<RootDatum>()));
GIVES(Algebra, Algebra::chevalley(a<Field>(), a<RootDatum>(), a<Options>()));
GIVES(Algebra, Algebra::from_matrices(a<Matrix>(), a<size_t>()));
GIVES(Algebra, Algebra::from_matrices(a<Matrix>(), a<size_t>(), a<Options>()));
GIVES(size_t, a<Algebra>().dimension());
GIVES(Algebra, a<Algebra>().change_basis(a<Matrix>()));
GIVES(Algebra, a<Algebra>().change_basis(a<Matrix>(), a<Options>()));
GIVES(Matrix, a<Algebra>().bracket(a<Matrix>(), a<Matrix>()));
GIVES(Matrix, a<Algebra>().bracket(a<Matrix>(), a<Matrix>(), a<Options>()));

HANDLE(Result, chevbas_result);
GIVES(Matrix, a<Result>().basis());
GIVES(Matrix, a<Result>().embedded_basis());
GIVES(RootDatum, a<Result>().root_datum());

GIVES(Result, chevalley_basis(a<Algebra>()));
GIVES(Result, chevalley_basis(a<Algebra>(), {}, {}, {}));
GIVES(Result, chevalley_basis(a<Algebra>(), a<Matrix>(), a<RootDatum>(), a<Options>()));
GIVES(void, verify_basis(a<Algebra>(), a<Matrix>(), a<RootDatum>()));
GIVES(void, verify_basis(a<Algebra>(), a<Matrix>(), a<RootDatum>(), a<Options>()));
GIVES(Matrix, isomorphism(a<Algebra>(), a<Algebra>()));
GIVES(Matrix, isomorphism(a<Algebra>(), a<Algebra>(), a<Matrix>(), a<Matrix>(), a<Options>()));
GIVES(Matrix, split_cartan_subalgebra(a<Algebra>()));
GIVES(Matrix, split_cartan_subalgebra(a<Algebra>(), a<Options>()));

// Those that version 0.2.0 added.
using Indices = vector<size_t>;

GIVES(Options &, changing<Options>().primes(a<string>()));
GIVES(Field, Field::from_text(a<string>()));
GIVES(Field, Field::from_text(a<string>(), a<size_t>(), a<string>(), a<Options>()));
GIVES(string, a<Field>().text());
GIVES(Matrix, Matrix::from_words(a<Field>(), a<size_t>(), a<size_t>(), a<vector<uint64_t>>(), a<size_t>()));
GIVES(vector<int>, a<Matrix>().entries<int>(a<size_t>()));
GIVES(vector<uint64_t>, a<Matrix>().words(a<size_t>()));
GIVES(Matrix, a<Matrix>().extend_scalars(a<Field>()));
GIVES(Matrix, a<Matrix>().extend_along(a<Matrix>()));
GIVES(size_t, a<RootDatum>().semisimple_rank());
GIVES(Algebra, Algebra::twisted(a<Field>(), a<string>()));
GIVES(Algebra, Algebra::twisted(a<Field>(), a<string>(), a<Options>()));
GIVES(Algebra, a<Algebra>().extend_scalars(a<Field>()));
GIVES(Algebra, a<Algebra>().extend_along(a<Matrix>()));

HANDLE(Parts, chevbas_parts);
GIVES(size_t, a<Parts>().count());
GIVES(Matrix, a<Parts>().basis(a<size_t>()));
GIVES(string, a<Parts>().type(a<size_t>()));
GIVES(size_t, a<Parts>().centroid_degree(a<size_t>()));
GIVES(Field, a<Parts>().centroid(a<size_t>()));
GIVES(size_t, a<Parts>().twist(a<size_t>()));
GIVES(Result, a<Parts>().images(a<size_t>()));

HANDLE(Word, chevbas_word);
GIVES(Word, Word::from_letters(a<Result>(), a<Indices>(), a<Matrix>()));
GIVES(Word, Word::from_letters(a<Result>(), a<Indices>(), a<Matrix>(), a<Matrix>(), a<Indices>()));
GIVES(Word, Word::weyl(a<Result>(), a<Indices>()));
GIVES(size_t, a<Word>().length());
GIVES(Indices, a<Word>().roots());
GIVES(Matrix, a<Word>().scalars());
GIVES(Matrix, a<Word>().torus());
GIVES(Indices, a<Word>().diagram());
GIVES(Matrix, a<Word>().value());
GIVES(Matrix, a<Word>().value(a<Options>()));
GIVES(Matrix, a<Word>().matrix());
GIVES(Matrix, a<Word>().matrix(a<Options>()));

GIVES(string, TwistedBasis::name);
GIVES(Matrix, TwistedBasis::basis);
GIVES(Algebra, Quotient::algebra);
GIVES(Matrix, Quotient::projection);

#define QUESTION(Answer, name)                                                                                         \
    GIVES(Answer, name(a<Algebra>()));                                                                                 \
    GIVES(Answer, name(a<Algebra>(), a<Options>()))

QUESTION(TwistedBasis, twisted_basis);
QUESTION(string, real_form);
QUESTION(Field, splitting_field);
QUESTION(string, describe);
QUESTION(Matrix, radical);
QUESTION(Matrix, nilradical);
QUESTION(Matrix, centre);
QUESTION(Matrix, derived_algebra);
QUESTION(Matrix, levi_subalgebra);
QUESTION(Parts, direct_summands);
QUESTION(Parts, composition_series);
GIVES(Quotient, quotient(a<Algebra>(), a<Matrix>()));
GIVES(Quotient, quotient(a<Algebra>(), a<Matrix>(), a<Options>()));
GIVES(Word, automorphism_word(a<Result>(), a<Matrix>()));
GIVES(Word, automorphism_word(a<Result>(), a<Matrix>(), a<Options>()));
GIVES(Word, conjugating_word(a<Result>(), a<Matrix>()));
GIVES(Word, conjugating_word(a<Result>(), a<Matrix>(), a<Options>()));
