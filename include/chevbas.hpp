// Owning C++11 wrappers for the common calls of libchevbas. chevbas.h documents each call.
// SPDX-License-Identifier: MIT OR Apache-2.0
//
// Handles move and do not copy, and a failure throws chevbas::Error. An empty handle, written {}, stands for NULL:
// default options, or an H or a root datum for the library to find. For any other call of chevbas.h, pass get() and
// receive into out():
//     chevbas::Matrix table;
//     chevbas::check(chevbas_algebra_table(algebra.get(), table.out()));

#ifndef CHEVBAS_HPP
#define CHEVBAS_HPP

#include "chevbas.h"

#include <cstddef>
#include <cstdint>
#include <memory>
#include <stdexcept>
#include <string>
#include <type_traits>
#include <utility>
#include <vector>

namespace chevbas {

/// A failed call. what() is the library's message.
class Error : public std::runtime_error {
public:
    Error(chevbas_status status, const std::string &message) : std::runtime_error(message), status_(status) {}
    chevbas_status status() const noexcept { return status_; }
    const char *status_name() const noexcept { return chevbas_status_name(status_); }

private:
    chevbas_status status_;
};

/// Throws unless the status, which the latest call on this thread returned, is CHEVBAS_OK.
inline void check(chevbas_status status) {
    if (status != CHEVBAS_OK) throw Error(status, chevbas_last_error_message());
}

/// Owns one handle of the C interface, or none.
template <class T, void (*Free)(T *)> class Handle {
public:
    Handle() noexcept {}
    Handle(Handle &&other) noexcept : raw_(other.release()) {}
    Handle &operator=(Handle &&other) noexcept {
        Handle taken(std::move(other));
        std::swap(raw_, taken.raw_);
        return *this;
    }
    ~Handle() { Free(raw_); }

    explicit operator bool() const noexcept { return raw_ != nullptr; }
    T *get() noexcept { return raw_; }
    const T *get() const noexcept { return raw_; }
    /// Hands the handle to the caller, who must free it.
    T *release() noexcept {
        T *raw = raw_;
        raw_ = nullptr;
        return raw;
    }
    /// Frees the present handle, and gives the place for a call to write a new one.
    T **out() noexcept {
        Free(release());
        return &raw_;
    }

private:
    T *raw_ = nullptr;
};

namespace detail {

template <class Wrapper, class Call, class... Arguments> Wrapper make(Call call, Arguments... arguments) {
    Wrapper wrapper;
    check(call(arguments..., wrapper.out()));
    return wrapper;
}

template <class T, class Value> Value read(chevbas_status (*call)(const T *, Value *), const T *handle) {
    Value value{};
    check(call(handle, &value));
    return value;
}

template <class Value>
Value read(chevbas_status (*call)(const chevbas_parts *, std::size_t, Value *), const chevbas_parts *parts,
           std::size_t index) {
    Value value{};
    check(call(parts, index, &value));
    return value;
}

inline std::string take(char *text) { return std::unique_ptr<char, void (*)(char *)>(text, chevbas_string_free).get(); }

inline std::size_t times(std::size_t a, std::size_t b) {
    if (b != 0 && a > SIZE_MAX / b) throw Error(CHEVBAS_INVALID_ARGUMENT, "a size is too large");
    return a * b;
}

inline void check_length(std::size_t given, std::size_t rows, std::size_t cols, std::size_t per_entry) {
    if (given != times(times(rows, cols), per_entry))
        throw Error(CHEVBAS_INVALID_ARGUMENT, "the number of entries is not rows * cols");
}

} // namespace detail

/// Empty options are the defaults. The first setter allocates them.
class Options : public Handle<chevbas_options, chevbas_options_free> {
public:
    Options &seed(std::uint64_t value) { return set(chevbas_options_set_seed, value); }
    Options &threads(std::size_t count) { return set(chevbas_options_set_threads, count); }
    Options &sign_convention(std::int32_t signs) { return set(chevbas_options_set_sign_convention, signs); }
    Options &memory_limit(std::size_t bytes) { return set(chevbas_options_set_memory_limit, bytes); }
    /// Integers, as text, for the search over Q to try as divisors. An empty text clears them.
    Options &primes(const std::string &text) { return set(chevbas_options_set_primes, text.c_str()); }
    /// The function must not throw.
    Options &callback(chevbas_callback function, void *data) {
        return set(chevbas_options_set_callback, function, data);
    }

private:
    template <class Call, class... Arguments> Options &set(Call call, Arguments... arguments) {
        if (!*this) check(chevbas_options_new(out()));
        check(call(get(), arguments...));
        return *this;
    }
};

struct Field : Handle<chevbas_field, chevbas_field_free> {
    static Field rationals() { return detail::make<Field>(chevbas_field_new_rationals); }
    /// GF(p^k) with the default modulus.
    static Field finite(std::uint64_t p, std::size_t k = 1) {
        return detail::make<Field>(chevbas_field_new_finite, p, k, nullptr);
    }
    /// GF(p)[x]/(f), for the coefficients of f, constant first.
    static Field with_modulus(std::uint64_t p, const std::vector<std::uint64_t> &f) {
        if (f.empty()) throw Error(CHEVBAS_INVALID_ARGUMENT, "the modulus has no coefficients");
        return detail::make<Field>(chevbas_field_new_finite, p, f.size() - 1, f.data());
    }
    /// Any field, such as from_text("0", 2, "1 0 1") for Q(i). An empty modulus asks for the default.
    static Field from_text(const std::string &p, std::size_t k = 1, const std::string &modulus = {},
                           const Options &options = {}) {
        const char *coefficients = modulus.empty() ? nullptr : modulus.c_str();
        return detail::make<Field>(chevbas_field_new_text, p.c_str(), k, coefficients, options.get());
    }

    std::string text() const { return detail::take(detail::read(chevbas_field_to_text, get())); }
    std::uint64_t characteristic() const { return detail::read(chevbas_field_characteristic, get()); }
    std::size_t degree() const { return detail::read(chevbas_field_degree, get()); }
};

/// An entry is an unsigned code over a finite field, a signed integer over Q, and k signed integers over a number field
/// of degree k.
struct Matrix : Handle<chevbas_matrix, chevbas_matrix_free> {
    template <class Integer>
    static Matrix from_entries(const Field &field, std::size_t rows, std::size_t cols,
                               const std::vector<Integer> &entries) {
        static_assert(std::is_integral<Integer>::value, "entries are integers");
        const bool has_characteristic_zero = field.text()[0] == '0';
        detail::check_length(entries.size(), rows, cols, has_characteristic_zero ? field.degree() : 1);
        return detail::make<Matrix>(chevbas_matrix_new, field.get(), rows, cols, entries.data(), sizeof(Integer));
    }
    /// Over a large finite field: each code is `length` words, the least significant first.
    static Matrix from_words(const Field &field, std::size_t rows, std::size_t cols,
                             const std::vector<std::uint64_t> &words, std::size_t length) {
        detail::check_length(words.size(), rows, cols, length);
        const std::size_t width = detail::times(length, 8);
        return detail::make<Matrix>(chevbas_matrix_new, field.get(), rows, cols, words.data(), width);
    }
    static Matrix from_text(const Field &field, std::size_t rows, std::size_t cols, const std::string &text) {
        return detail::make<Matrix>(chevbas_matrix_new_text, field.get(), rows, cols, text.c_str());
    }
    static Matrix random_basis(const Field &field, std::size_t size, const Options &options = {}) {
        return detail::make<Matrix>(chevbas_matrix_new_random_basis, field.get(), size, options.get());
    }

    std::size_t rows() const { return detail::read(chevbas_matrix_rows, get()); }
    std::size_t cols() const { return detail::read(chevbas_matrix_cols, get()); }
    std::string text() const { return detail::take(detail::read(chevbas_matrix_to_text, get())); }
    /// Over a number field, `degree` must be that of the field.
    template <class Integer> std::vector<Integer> entries(std::size_t degree = 1) const {
        static_assert(std::is_integral<Integer>::value, "entries are integers");
        std::vector<Integer> values(detail::times(rows() * cols(), degree));
        check(chevbas_matrix_entries(get(), values.data(), sizeof(Integer), values.size()));
        return values;
    }
    /// The inverse of from_words.
    std::vector<std::uint64_t> words(std::size_t length) const {
        const std::size_t count = rows() * cols();
        std::vector<std::uint64_t> values(detail::times(count, length));
        check(chevbas_matrix_entries(get(), values.data(), detail::times(length, 8), count));
        return values;
    }
    Matrix extend_scalars(const Field &field) const {
        return detail::make<Matrix>(chevbas_matrix_extend_scalars, get(), field.get());
    }
    /// `image` is a 1 x 1 matrix over the larger field, which holds the image of x.
    Matrix extend_along(const Matrix &image) const {
        return detail::make<Matrix>(chevbas_matrix_extend_along, get(), image.get());
    }
    Matrix times(const Matrix &right, const Options &options = {}) const {
        return detail::make<Matrix>(chevbas_matrix_product, get(), right.get(), options.get());
    }
    Matrix inverse(const Options &options = {}) const {
        return detail::make<Matrix>(chevbas_matrix_inverse, get(), options.get());
    }
};

struct RootDatum : Handle<chevbas_root_datum, chevbas_root_datum_free> {
    static RootDatum named(const std::string &name) {
        return detail::make<RootDatum>(chevbas_root_datum_new, name.c_str());
    }

    /// A name with dots, such as "E6.T1", does not determine the datum, and named() refuses it. Pass the datum itself.
    std::string name() const { return detail::take(detail::read(chevbas_root_datum_name, get())); }
    std::size_t rank() const { return detail::read(chevbas_root_datum_rank, get()); }
    std::size_t semisimple_rank() const { return detail::read(chevbas_root_datum_semisimple_rank, get()); }
    std::size_t root_count() const { return detail::read(chevbas_root_datum_root_count, get()); }
    /// A row of rank() coordinates for each root.
    std::vector<std::int64_t> roots() const { return coordinates(chevbas_root_datum_roots); }
    std::vector<std::int64_t> coroots() const { return coordinates(chevbas_root_datum_coroots); }
    /// The index of the root with these coefficients on the simple roots.
    std::size_t root_index(const std::vector<std::int64_t> &coefficients) const {
        std::size_t index = 0;
        check(chevbas_root_datum_root_index(get(), coefficients.data(), coefficients.size(), &index));
        return index;
    }

private:
    template <class Call> std::vector<std::int64_t> coordinates(Call call) const {
        std::vector<std::int64_t> values(root_count() * rank());
        check(call(get(), values.data(), values.size()));
        return values;
    }
};

struct Algebra : Handle<chevbas_algebra, chevbas_algebra_free> {
    static Algebra dense(const Matrix &table) { return detail::make<Algebra>(chevbas_algebra_new_dense, table.get()); }
    /// `indices` holds i, j and k for each entry of `values`.
    static Algebra sparse(std::size_t dimension, const std::vector<std::size_t> &indices, const Matrix &values) {
        if (indices.size() % 3 != 0) throw Error(CHEVBAS_INVALID_ARGUMENT, "the indices do not come in threes");
        return detail::make<Algebra>(chevbas_algebra_new_sparse, dimension, indices.size() / 3, indices.data(),
                                     values.get());
    }
    static Algebra chevalley(const Field &field, const RootDatum &datum, const Options &options = {}) {
        return detail::make<Algebra>(chevbas_algebra_new_chevalley, field.get(), datum.get(), options.get());
    }
    /// Over a finite field, the standard algebra of a name such as "2A4", "3D4ad" or "A1(q^3)".
    static Algebra twisted(const Field &field, const std::string &name, const Options &options = {}) {
        return detail::make<Algebra>(chevbas_algebra_new_twisted, field.get(), name.c_str(), options.get());
    }
    static Algebra from_matrices(const Matrix &generators, std::size_t size, const Options &options = {}) {
        return detail::make<Algebra>(chevbas_algebra_new_from_matrices, generators.get(), size, options.get());
    }

    std::size_t dimension() const { return detail::read(chevbas_algebra_dimension, get()); }
    Algebra change_basis(const Matrix &basis, const Options &options = {}) const {
        return detail::make<Algebra>(chevbas_algebra_change_basis, get(), basis.get(), options.get());
    }
    Algebra extend_scalars(const Field &field) const {
        return detail::make<Algebra>(chevbas_algebra_extend_scalars, get(), field.get());
    }
    Algebra extend_along(const Matrix &image) const {
        return detail::make<Algebra>(chevbas_algebra_extend_along, get(), image.get());
    }
    Matrix bracket(const Matrix &left, const Matrix &right, const Options &options = {}) const {
        return detail::make<Matrix>(chevbas_algebra_bracket, get(), left.get(), right.get(), options.get());
    }
};

struct Result : Handle<chevbas_result, chevbas_result_free> {
    /// A basis of the caller's, which is verified.
    static Result from_basis(const Algebra &algebra, const Matrix &basis, const RootDatum &datum,
                             const Options &options = {}) {
        return detail::make<Result>(chevbas_result_new, algebra.get(), basis.get(), datum.get(), options.get());
    }

    Matrix basis() const { return detail::make<Matrix>(chevbas_result_basis, get()); }
    Matrix embedded_basis() const { return detail::make<Matrix>(chevbas_result_embedded_basis, get()); }
    RootDatum root_datum() const { return detail::make<RootDatum>(chevbas_result_root_datum, get()); }
};

/// Direct summands, or composition factors. Only a factor has a type, a centroid, a twist and images.
struct Parts : Handle<chevbas_parts, chevbas_parts_free> {
    std::size_t count() const { return detail::read(chevbas_parts_count, get()); }
    /// A basis of a summand, or the vectors that a factor adds to the term below it.
    Matrix basis(std::size_t index) const { return detail::make<Matrix>(chevbas_parts_basis, get(), index); }
    std::string type(std::size_t index) const { return detail::take(detail::read(chevbas_parts_type, get(), index)); }
    std::size_t centroid_degree(std::size_t index) const {
        return detail::read(chevbas_parts_centroid_degree, get(), index);
    }
    Field centroid(std::size_t index) const { return detail::make<Field>(chevbas_parts_centroid, get(), index); }
    std::size_t twist(std::size_t index) const { return detail::read(chevbas_parts_twist, get(), index); }
    Result images(std::size_t index) const { return detail::make<Result>(chevbas_parts_images, get(), index); }
};

/// Root elements, then a torus element, then a diagram symmetry, for the basis of a result.
struct Word : Handle<chevbas_word, chevbas_word_free> {
    /// Letter i is roots[i] with entry i of `scalars`. An empty `torus` or `diagram` is the identity.
    static Word from_letters(const Result &result, const std::vector<std::size_t> &roots, const Matrix &scalars,
                             const Matrix &torus = {}, const std::vector<std::size_t> &diagram = {}) {
        if (!diagram.empty() && diagram.size() != result.root_datum().semisimple_rank())
            throw Error(CHEVBAS_INVALID_ARGUMENT, "`diagram` must have one entry for each simple root");
        return detail::make<Word>(chevbas_word_new, result.get(), roots.size(), roots.data(), scalars.get(),
                                  torus.get(), diagram.empty() ? nullptr : diagram.data());
    }
    /// The product of the Weyl elements of these roots.
    static Word weyl(const Result &result, const std::vector<std::size_t> &roots) {
        return detail::make<Word>(chevbas_word_new_weyl, result.get(), roots.size(), roots.data());
    }

    std::size_t length() const { return detail::read(chevbas_word_length, get()); }
    std::vector<std::size_t> roots() const { return indices(chevbas_word_roots, length()); }
    Matrix scalars() const { return detail::make<Matrix>(chevbas_word_scalars, get()); }
    Matrix torus() const { return detail::make<Matrix>(chevbas_word_torus, get()); }
    std::vector<std::size_t> diagram() const { return indices(chevbas_word_diagram, torus().cols()); }
    /// Row i is the image of b_i.
    Matrix value(const Options &options = {}) const {
        return detail::make<Matrix>(chevbas_word_value, get(), options.get());
    }
    /// For an algebra of matrices, a g such that the word takes each y to g^-1 y g.
    Matrix matrix(const Options &options = {}) const {
        return detail::make<Matrix>(chevbas_word_matrix, get(), options.get());
    }

private:
    template <class Call> std::vector<std::size_t> indices(Call call, std::size_t count) const {
        std::vector<std::size_t> values(count);
        check(call(get(), values.data(), count));
        return values;
    }
};

struct TwistedBasis {
    std::string name;
    /// Row i is the image of b_i of Algebra::twisted for the name.
    Matrix basis;
};

struct Quotient {
    Algebra algebra;
    /// Row i is the image of b_i.
    Matrix projection;
};

inline Result chevalley_basis(const Algebra &algebra, const Matrix &cartan = {}, const RootDatum &datum = {},
                              const Options &options = {}) {
    return detail::make<Result>(chevbas_chevalley_basis, algebra.get(), cartan.get(), datum.get(), options.get());
}

/// Throws, with the first relation that fails, unless the rows of `basis` are a Chevalley basis.
inline void verify_basis(const Algebra &algebra, const Matrix &basis, const RootDatum &datum,
                         const Options &options = {}) {
    check(chevbas_verify_basis(algebra.get(), basis.get(), datum.get(), options.get()));
}

inline Matrix isomorphism(const Algebra &first, const Algebra &second, const Matrix &first_cartan = {},
                          const Matrix &second_cartan = {}, const Options &options = {}) {
    return detail::make<Matrix>(chevbas_isomorphism, first.get(), first_cartan.get(), second.get(),
                                second_cartan.get(), options.get());
}

inline Matrix split_cartan_subalgebra(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Matrix>(chevbas_split_cartan_subalgebra, algebra.get(), options.get());
}

inline TwistedBasis twisted_basis(const Algebra &algebra, const Options &options = {}) {
    TwistedBasis found;
    char *name = nullptr;
    check(chevbas_twisted_basis(algebra.get(), options.get(), &name, found.basis.out()));
    found.name = detail::take(name);
    return found;
}

/// Throws with CHEVBAS_OUTSIDE_GROUP if it is proved that the automorphism has no word.
inline Word automorphism_word(const Result &result, const Matrix &automorphism, const Options &options = {}) {
    return detail::make<Word>(chevbas_automorphism_word, result.get(), automorphism.get(), options.get());
}

inline Word conjugating_word(const Result &result, const Matrix &cartan, const Options &options = {}) {
    return detail::make<Word>(chevbas_conjugating_word, result.get(), cartan.get(), options.get());
}

inline std::string real_form(const Algebra &algebra, const Options &options = {}) {
    char *text = nullptr;
    check(chevbas_real_form(algebra.get(), options.get(), &text));
    return detail::take(text);
}

inline Field splitting_field(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Field>(chevbas_splitting_field, algebra.get(), options.get());
}

inline std::string describe(const Algebra &algebra, const Options &options = {}) {
    char *text = nullptr;
    check(chevbas_describe(algebra.get(), options.get(), &text));
    return detail::take(text);
}

inline Matrix radical(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Matrix>(chevbas_radical, algebra.get(), options.get());
}

inline Matrix nilradical(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Matrix>(chevbas_nilradical, algebra.get(), options.get());
}

inline Matrix centre(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Matrix>(chevbas_centre, algebra.get(), options.get());
}

inline Matrix derived_algebra(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Matrix>(chevbas_derived_algebra, algebra.get(), options.get());
}

/// Throws with CHEVBAS_NO_LEVI_SUBALGEBRA if it is proved that there is none.
inline Matrix levi_subalgebra(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Matrix>(chevbas_levi_subalgebra, algebra.get(), options.get());
}

inline Parts direct_summands(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Parts>(chevbas_direct_summands, algebra.get(), options.get());
}

inline Parts composition_series(const Algebra &algebra, const Options &options = {}) {
    return detail::make<Parts>(chevbas_composition_series, algebra.get(), options.get());
}

inline Quotient quotient(const Algebra &algebra, const Matrix &ideal, const Options &options = {}) {
    Quotient made;
    check(chevbas_algebra_quotient(algebra.get(), ideal.get(), options.get(), made.projection.out(),
                                   made.algebra.out()));
    return made;
}

} // namespace chevbas

#endif // CHEVBAS_HPP
