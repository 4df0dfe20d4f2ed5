// Hides G2 over GF(9) in a random basis, and recognises it through the C++ wrappers.
#include <chevbas.hpp>
#include <iostream>

int main() try {
    using namespace chevbas;
    const Field field = Field::finite(3, 2);
    const Algebra standard = Algebra::chevalley(field, RootDatum::named("G2"));
    const Algebra algebra = standard.change_basis(Matrix::random_basis(field, standard.dimension()));

    const Result result = chevalley_basis(algebra);
    verify_basis(algebra, result.basis(), result.root_datum());
    std::cout << "A Chevalley basis of type " << result.root_datum().name() << ":\n" << result.basis().text();
} catch (const chevbas::Error &error) {
    std::cerr << error.status_name() << ": " << error.what() << '\n';
    return 1;
}
