// Tests that the wrappers of chevbas.hpp own their handles, pass their arguments on, and throw on failure.
#undef NDEBUG
#include <cassert>
#include <chevbas.hpp>
#include <iostream>

using namespace chevbas;
using Integers = std::vector<std::int64_t>;

static_assert(!std::is_copy_constructible_v<Matrix> && !std::is_copy_assignable_v<Matrix>);
static_assert(std::is_nothrow_move_constructible_v<Matrix> && std::is_nothrow_move_assignable_v<Matrix>);

template <class Call> static bool throws(chevbas_status status, Call call) {
    try {
        call();
    } catch (const Error &error) {
        return error.status() == status && *error.what() != '\0';
    }
    return false;
}

static void ownership() {
    Field first = Field::finite(5), second = Field::with_modulus(3, {1, 0, 1});
    first = std::move(second);
    assert(!second && first.characteristic() == 3 && first.degree() == 2);
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { second.degree(); }));
    check(chevbas_field_new_rationals(first.out()));
    assert(first.characteristic() == 0);
    chevbas_field_free(first.release());
    assert(!first);
}

static void matrices() {
    const Field q = Field::rationals();
    const Matrix shear = Matrix::from_entries(q, 2, 2, Integers{1, -3, 0, 1});
    assert(shear.inverse().text() == Matrix::from_text(q, 2, 2, "1 3 0 1").text());
    assert((Matrix::from_text(q, 1, 2, "2 1").times(shear).entries<std::int64_t>() == Integers{2, -5}));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { Matrix::from_entries(q, 2, 2, Integers{1, 2}); }));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [] { Field::with_modulus(3, {}); }));
}

static void number_fields() {
    const Field gaussian = Field::from_text("0", 2, "2 0 2"), eighth = Field::from_text("0", 4, "1 0 0 0 1");
    assert(gaussian.text() == "0\n1 0 1\n" && gaussian.degree() == 2);
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [] { Field::from_text("0", 2, "-1 0 1"); }));
    const Matrix z = Matrix::from_entries(gaussian, 1, 1, Integers{2, 3});
    assert((z.times(z).entries<std::int64_t>(2) == Integers{-5, 12}));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { z.entries<std::int64_t>(); }));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { Matrix::from_entries(gaussian, 1, 2, Integers{2, 3}); }));
    const Matrix image = Matrix::from_text(eighth, 1, 1, "[0,0,-1,0]");
    assert((z.extend_along(image).entries<std::int64_t>(4) == Integers{2, 0, -3, 0}));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { z.extend_along(image.times(image)); }));

    const Matrix ones = Matrix::from_text(Field::rationals(), 1, 3, "1 1 1");
    const Algebra so3 = Algebra::sparse(3, {0, 1, 2, 1, 2, 0, 2, 0, 1}, ones).extend_scalars(gaussian);
    assert((ones.extend_scalars(gaussian).entries<std::int64_t>(2) == Integers{1, 0, 1, 0, 1, 0}));
    const Matrix basis = chevalley_basis(so3).basis();
    verify_basis(so3.extend_along(image), basis.extend_along(image), RootDatum::named("A1sc"));
}

static void large_fields() {
    using Words = std::vector<std::uint64_t>;
    // In GF(2^89 - 1), the square of 2^64 is 2^39.
    const Field field = Field::from_text("618970019642690137449562111");
    const Matrix power = Matrix::from_words(field, 1, 1, {0, 1}, 2);
    assert((power.times(power).words(2) == Words{std::uint64_t{1} << 39, 0}));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { power.words(1); }));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { Matrix::from_words(field, 1, 2, {0, 1}, 2); }));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { field.characteristic(); }));
}

static void algebras() {
    const Field field = Field::finite(7);
    const RootDatum a1 = RootDatum::named("A1sc");
    assert((a1.roots() == Integers{2, -2} && a1.coroots() == Integers{1, -1}));

    const Matrix values = Matrix::from_text(field, 1, 3, "1 2 -2");
    const Algebra sl2 = Algebra::sparse(3, {0, 1, 2, 2, 0, 0, 2, 1, 1}, values);
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { Algebra::sparse(3, {0, 1}, values); }));
    const Matrix e = Matrix::from_text(field, 1, 3, "1 0 0"), f = Matrix::from_text(field, 1, 3, "0 1 0");
    assert((sl2.bracket(e, f).entries<std::int64_t>() == Integers{0, 0, 1}));

    Options options;
    options.seed(1).threads(1).memory_limit(1 << 26).sign_convention(CHEVBAS_SIGNS_GAP);
    const Matrix basis = chevalley_basis(sl2, split_cartan_subalgebra(sl2), a1, options).basis();
    verify_basis(sl2, basis, a1, options);
    assert(throws(CHEVBAS_NOT_CHEVALLEY_BASIS, [&] { verify_basis(sl2, basis, a1); }));

    const Algebra linear = Algebra::from_matrices(Matrix::from_text(field, 2, 4, "0 1 0 0  0 0 1 0"), 2);
    assert(chevalley_basis(linear).embedded_basis().cols() == 4);
    Matrix table;
    check(chevbas_algebra_table(linear.get(), table.out()));
    const Matrix map = isomorphism(sl2, Algebra::dense(table));
    assert(linear.bracket(e.times(map), f.times(map)).text() == sl2.bracket(e, f).times(map).text());

    options.callback([](void *, const char *, std::uint64_t) -> std::int32_t { return 1; }, nullptr);
    assert(throws(CHEVBAS_CANCELLED, [&] { chevalley_basis(sl2, {}, {}, options); }));
}

// SO4 is a central product of two SL2, which has no name that can be read.
static void central_product() {
    const Integers simple{1, 1, 1, -1};
    RootDatum so4;
    check(chevbas_root_datum_new_from_matrices(2, 2, simple.data(), simple.data(), so4.out()));
    const Field field = Field::finite(2);
    const Algebra algebra = Algebra::chevalley(field, so4).change_basis(Matrix::random_basis(field, 6));

    const RootDatum returned = chevalley_basis(algebra, {}, so4).root_datum();
    assert(returned.name() == "A1.A1");
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { RootDatum::named(returned.name()); }));
    const Result again = chevalley_basis(algebra, {}, returned);
    assert(again.root_datum().roots() == so4.roots() && again.root_datum().coroots() == so4.coroots());
    verify_basis(algebra, again.basis(), so4);
}

static Algebra disguised(const Field &field, const Algebra &algebra) {
    return algebra.change_basis(Matrix::random_basis(field, algebra.dimension()));
}

// The affine maps of the plane, in which the four subspaces have four different dimensions.
static void subspaces() {
    const Field field = Field::finite(7);
    const Matrix generators = Matrix::from_text(field, 3, 9, "1 0 0 0 0 0 0 0 0  0 1 0 0 0 0 0 0 0  0 0 0 1 0 1 0 0 0");
    const Algebra affine = disguised(field, Algebra::from_matrices(generators, 3));
    assert(describe(affine).find("dimension 6 over GF(7): Levi subalgebra A1") == 0);
    assert(radical(affine).rows() == 3 && nilradical(affine).rows() == 2);
    assert(centre(affine).rows() == 0 && derived_algebra(affine).rows() == 5);
    Algebra levi;
    check(chevbas_algebra_subalgebra(affine.get(), levi_subalgebra(affine).get(), nullptr, levi.out()));
    assert(chevalley_basis(levi).root_datum().name() == "A1sc");
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { quotient(affine, levi_subalgebra(affine)); }));

    Options stop;
    stop.callback([](void *, const char *, std::uint64_t) -> std::int32_t { return 1; }, nullptr);
    assert(throws(CHEVBAS_CANCELLED, [&] { describe(affine, stop); }));
    assert(throws(CHEVBAS_CANCELLED, [&] { quotient(affine, radical(affine), stop); }));
    for (auto call : {radical, nilradical, centre, derived_algebra, levi_subalgebra})
        assert(throws(CHEVBAS_CANCELLED, [&] { call(affine, stop); }));
    for (auto call : {direct_summands, composition_series})
        assert(throws(CHEVBAS_CANCELLED, [&] { call(affine, stop); }));
}

// In characteristic 3, sl3 is perfect and has a centre.
static void parts_and_quotients() {
    const Field field = Field::finite(3);
    const Algebra sl3 = disguised(field, Algebra::chevalley(field, RootDatum::named("A2")));
    assert(throws(CHEVBAS_NO_LEVI_SUBALGEBRA, [&] { levi_subalgebra(sl3); }));
    const Parts series = composition_series(sl3), summands = direct_summands(sl3);
    assert(series.count() == 2 && series.type(0) == "abelian" && series.type(1) == "A2");
    assert(series.centroid_degree(0) == 1 && series.twist(0) == 0 && series.twist(1) == 1);
    assert(series.basis(1).rows() == 7 && series.images(1).basis().rows() == 8);
    assert(summands.count() == 1 && summands.basis(0).rows() == 8);
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { series.type(2); }));
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { summands.type(0); }));

    const Quotient psl3 = quotient(sl3, centre(sl3));
    const Algebra other = disguised(field, psl3.algebra);
    const Matrix map = psl3.projection.times(isomorphism(psl3.algebra, other));
    const Matrix x = Matrix::random_basis(field, 8), y = x.inverse();
    assert(map.cols() == 7 && other.bracket(x.times(map), y.times(map)).text() == sl3.bracket(x, y).times(map).text());
}

// so(3,1) is sl2 over Q(i).
static void forms_over_q() {
    const Field field = Field::rationals();
    const Matrix generators = Matrix::from_text(field, 3, 16,
                                                "0 1 0 0  -1 0 0 0  0 0 0 0  0 0 0 0 "
                                                "0 0 0 0  0 0 1 0  0 -1 0 0  0 0 0 0 "
                                                "0 0 0 0  0 0 0 0  0 0 0 1  0 0 1 0");
    const Algebra lorentz = disguised(field, Algebra::from_matrices(generators, 4));
    assert(real_form(lorentz) == "sl(2,C)");
    assert(composition_series(lorentz).centroid(0).degree() == 2);

    Options options;
    options.primes("1000003, 1000033");
    const Field larger = splitting_field(lorentz, options);
    assert(chevalley_basis(lorentz.extend_scalars(larger), {}, {}, options).root_datum().name() == "A1sc+A1sc");
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { options.primes("1"); }));

    options.callback([](void *, const char *, std::uint64_t) -> std::int32_t { return 1; }, nullptr);
    assert(throws(CHEVBAS_CANCELLED, [&] { real_form(lorentz, options); }));
    assert(throws(CHEVBAS_CANCELLED, [&] { splitting_field(lorentz, options); }));
}

static void words() {
    using Indices = std::vector<std::size_t>;
    const Field field = Field::finite(5);
    const Algebra sl3 = disguised(field, Algebra::chevalley(field, RootDatum::named("A2")));
    const Result found = chevalley_basis(sl3);
    const Result result = Result::from_basis(sl3, found.basis(), found.root_datum());
    assert(result.basis().text() == found.basis().text() && result.root_datum().root_index({-1, -1}) == 5);
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { result.root_datum().root_index({1, -1}); }));
    const Matrix scalars = Matrix::from_text(field, 1, 3, "1 2 3"), torus = Matrix::from_text(field, 1, 2, "2 4");
    const Word word = Word::from_letters(result, {0, 4, 2}, scalars, torus, {1, 0});
    assert((word.length() == 3 && word.roots() == Indices{0, 4, 2} && word.diagram() == Indices{1, 0}));
    assert(word.scalars().text() == scalars.text() && word.torus().text() == torus.text());
    assert((Word::weyl(result, {1}).roots() == Indices{1, 4, 1}));
    assert(Word::from_letters(result, {}, {}).roots().empty());
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { Word::from_letters(result, {}, {}, {}, {0}); }));
    const Matrix map = word.value();
    assert(automorphism_word(result, map).value().text() == map.text());

    // Two Cartan subalgebras of sl3 are equal if they commute.
    const Matrix cartan = Matrix::from_text(field, 2, 8, "0 0 0 0 0 0 1 0  0 0 0 0 0 0 0 1").times(result.basis());
    const Matrix moved = cartan.times(map), reached = cartan.times(conjugating_word(result, moved).value());
    for (const char *order : {"1 0 0 1", "0 1 1 0"}) {
        const Matrix brackets = sl3.bracket(Matrix::from_text(field, 2, 2, order).times(moved), reached);
        assert(brackets.entries<std::int64_t>() == Integers(16, 0));
    }

    const Result line = chevalley_basis(Algebra::chevalley(field, RootDatum::named("T1")));
    assert(throws(CHEVBAS_OUTSIDE_GROUP, [&] { automorphism_word(line, Matrix::from_text(field, 1, 1, "2")); }));

    // The Weyl element of sl2 negates h.
    const Result linear = chevalley_basis(Algebra::from_matrices(Matrix::from_text(field, 2, 4, "0 1 0 0 0 0 1 0"), 2));
    const Integers basis = linear.embedded_basis().entries<std::int64_t>();
    const Matrix h = Matrix::from_entries(field, 2, 2, Integers(basis.begin() + 8, basis.end()));
    const Matrix g = Word::weyl(linear, {0}).matrix(), minus = Matrix::from_text(field, 2, 2, "-1 0 0 -1");
    assert(g.inverse().times(h).times(g).text() == minus.times(h).text());
}

static void twisted_forms() {
    const Field field = Field::finite(5);
    Options options;
    options.sign_convention(CHEVBAS_SIGNS_GAP);
    const Algebra standard = Algebra::twisted(field, "2A2", options), hidden = disguised(field, standard);
    const TwistedBasis found = twisted_basis(hidden, options);
    const Matrix x = Matrix::random_basis(field, 8), y = x.inverse(), &map = found.basis;
    assert(found.name == "2A2sc");
    assert(hidden.bracket(x.times(map), y.times(map)).text() == standard.bracket(x, y).times(map).text());
    assert(throws(CHEVBAS_INVALID_ARGUMENT, [&] { Algebra::twisted(field, "2A1"); }));
}

int main() {
    ownership();
    matrices();
    number_fields();
    large_fields();
    algebras();
    central_product();
    subspaces();
    parts_and_quotients();
    forms_over_q();
    words();
    twisted_forms();
    std::cout << "The C++ wrappers work.\n";
}
