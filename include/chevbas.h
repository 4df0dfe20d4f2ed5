/* libchevbas: certified Chevalley bases of Lie algebras over Q, number fields and finite fields.
 * SPDX-License-Identifier: MIT OR Apache-2.0
 *
 * These rules hold for every call.
 * - A call that can fail returns a chevbas_status. Its outputs come last and are written only on success. After a
 *   failure, chevbas_last_error_message says what was wrong.
 * - Every handle that a call returns is yours. Free it with its own _free, which accepts NULL, in any order.
 * - All handles but options are immutable, and threads may share them.
 * - A pointer may be NULL only where that is stated, or if it is an array of no entries. Options may always be NULL.
 * - `count` is the number of entries that an array holds. An output array may be longer than needed.
 * - Indices start at 0. Matrices are row-major, and vectors are rows.
 * - The library never prints, aborts, unwinds into C, installs a signal handler, or keeps a thread between calls.
 * - A call needs at most 64 KiB of stack, whatever its input. What your callback uses comes on top of that.
 *
 * A Chevalley basis of a root datum (X, roots, Y, coroots) of rank n is X_a for each root a, then h_1..h_n, with
 *   (CB1) [h_i, h_j] = 0                   (CB2) [X_a, h_i] = a_i X_a, for the coordinates a_i of a
 *   (CB3) [X_-a, X_a] = sum of a^v_i h_i   (CB4) [X_a, X_b] = N(a, b) X_(a+b), or 0 if a + b is no root.
 */

#ifndef CHEVBAS_H
#define CHEVBAS_H

/* Generated from src/ffi by cbindgen. Edit the Rust source and run `make header`. */

#include <stddef.h>
#include <stdint.h>

/**
 * The signs of (CB1)-(CB4). This is the default.
 */
#define CHEVBAS_SIGNS_PAPER 0

/**
 * The signs of GAP and SageMath: [h, X_a] = a(h) X_a and [X_a, X_-a] = a^v. Such a basis is the negative of one with
 * the default signs, so [X_a, X_b] = -N(a, b) X_(a+b).
 */
#define CHEVBAS_SIGNS_GAP 1

/**
 * An algebra of dimension d with a basis b_0, ..., b_(d-1). Its table is known to be alternating. The Jacobi identity
 * is proved by any Chevalley basis that is found, and is tested before any other mathematical refusal.
 */
typedef struct chevbas_algebra chevbas_algebra;

/**
 * A field. Two handles that were made with the same arguments are the same field.
 */
typedef struct chevbas_field chevbas_field;

/**
 * A matrix over a field. Its rows are vectors.
 */
typedef struct chevbas_matrix chevbas_matrix;

/**
 * Settings for the calls that compute. Do not change them while a call is using them.
 */
typedef struct chevbas_options chevbas_options;

/**
 * The parts of an algebra: its direct summands, or the factors of a composition series. Their bases together are a
 * basis of the algebra. Only a composition factor has a type, a centroid, a twist and images.
 */
typedef struct chevbas_parts chevbas_parts;

/**
 * A certified Chevalley basis with its root datum.
 */
typedef struct chevbas_result chevbas_result;

/**
 * A root datum of rank n and semisimple rank l, with an order on its roots and signs for its structure constants.
 * The positive roots come first: by height, so that the l simple ones lead, and within a height by decreasing
 * coefficient vector. Their negatives follow in the same order.
 */
typedef struct chevbas_root_datum chevbas_root_datum;

/**
 * An automorphism of an algebra, in terms of one of its Chevalley bases: a list of letters, then a torus element, then a
 * diagram symmetry. They act in that order. The letter (i, t) is the root element exp(t ad X_i), for vector i of the
 * basis, with divided powers reduced from the integers. The torus element multiplies the vector of each simple root by a
 * scalar, and the symmetry permutes those vectors. docs/conventions.md has the details.
 */
typedef struct chevbas_word chevbas_word;

/**
 * The outcome of a call: one of the `CHEVBAS_` numbers above. A claim about the mathematics is made only when proved.
 */
typedef int32_t chevbas_status;

/**
 * Receives the caller's `data`, a description of the current stage that is valid until it returns, and a counter
 * that is 0 when a stage begins and then rises every few hundredths of a second. It returns 0 to go on, and anything
 * else to cancel. It runs on the calling thread, may call the library, and must not leave by longjmp or exception.
 */
typedef int32_t (*chevbas_callback)(void *data, const char *stage, uint64_t step);

/**
 * Success.
 */
#define CHEVBAS_OK 0

/**
 * A NULL pointer, a wrong shape, mixed fields, a composite p, a reducible modulus, a bad name or bad text.
 */
#define CHEVBAS_INVALID_ARGUMENT 1

/**
 * The table is not alternating, or the Jacobi identity fails. The message names a witness.
 */
#define CHEVBAS_NOT_LIE_ALGEBRA 2

/**
 * H is not abelian, not semisimple or not maximal. The message says which.
 */
#define CHEVBAS_NOT_CARTAN 3

/**
 * H or the algebra splits only over an extension field. The message names its degree or the twisted type.
 */
#define CHEVBAS_NOT_SPLIT 4

/**
 * The algebra is not the Lie algebra of the given root datum.
 */
#define CHEVBAS_WRONG_ROOT_DATUM 5

/**
 * The algebra is the Lie algebra of no split reductive group. The message says what rules it out.
 */
#define CHEVBAS_NOT_RECOGNISED 6

/**
 * Two algebras are not isomorphic. The message names both.
 */
#define CHEVBAS_NOT_ISOMORPHIC 7

/**
 * A search ended undecided. This claims nothing about the algebra; the message says what would help.
 */
#define CHEVBAS_GAVE_UP 8

/**
 * The input is valid, but the library has no method for it.
 */
#define CHEVBAS_UNSUPPORTED 9

/**
 * A size is beyond a documented limit.
 */
#define CHEVBAS_LIMIT_EXCEEDED 10

/**
 * The system, or the limit in the options, has no more memory.
 */
#define CHEVBAS_OUT_OF_MEMORY 11

/**
 * The callback asked to stop.
 */
#define CHEVBAS_CANCELLED 12

/**
 * A fault in the library, which was caught. Please report it.
 */
#define CHEVBAS_INTERNAL 13

/**
 * A proposed basis is not a Chevalley basis. The message names the first relation that fails.
 */
#define CHEVBAS_NOT_CHEVALLEY_BASIS 14

/**
 * No subalgebra is a complement of the radical. This happens over finite fields only.
 */
#define CHEVBAS_NO_LEVI_SUBALGEBRA 15

/**
 * An automorphism is no product of root elements, a torus element and a diagram symmetry.
 */
#define CHEVBAS_OUTSIDE_GROUP 16

#ifdef __cplusplus
extern "C" {
#endif // __cplusplus

/**
 * The name of a status, such as "CHEVBAS_NOT_SPLIT", or "CHEVBAS_UNKNOWN_STATUS". Do not free it.
 */
const char *chevbas_status_name(chevbas_status status);

/**
 * Why the latest failed call on this thread failed, in UTF-8; empty if none has. The text stays valid until the next
 * failure on this thread. Do not free it.
 */
const char *chevbas_last_error_message(void);

/**
 * The version of the library, such as "0.2.0". Do not free it.
 */
const char *chevbas_version(void);

/**
 * The instructions that a field made now would use: "avx512", "avx2" or "portable". The environment variable
 * CHEVBAS_KERNEL can name a slower level than the processor allows. Answers never depend on it. Do not free it.
 */
const char *chevbas_kernel_name(void);

/**
 * Frees a string that a call has returned through a `char **`.
 */
void chevbas_string_free(char *string);

/**
 * The defaults: seed 0, as many threads as help, the paper's signs, no memory limit, no callback and no primes.
 */
chevbas_status chevbas_options_new(chevbas_options **out);

/**
 * Sets the seed of the random choices. One version of the library gives one answer for one seed, on every processor
 * and with any number of threads. Certificates use fresh randomness, which never changes a correct answer.
 */
chevbas_status chevbas_options_set_seed(chevbas_options *options, uint64_t seed);

/**
 * Sets the most threads that a call may use, the calling one included. 0 lets the library choose.
 */
chevbas_status chevbas_options_set_threads(chevbas_options *options, size_t threads);

/**
 * Sets the sign convention, CHEVBAS_SIGNS_PAPER or CHEVBAS_SIGNS_GAP, for finding and verifying bases and for
 * chevbas_algebra_new_chevalley.
 */
chevbas_status chevbas_options_set_sign_convention(chevbas_options *options, int32_t convention);

/**
 * Limits the bytes that one call may hold at once on all its threads, with its answer and beyond its arguments. 0 means
 * no limit. docs/statuses.md states the small allowance that is not counted.
 */
chevbas_status chevbas_options_set_memory_limit(chevbas_options *options, size_t bytes);

/**
 * Sets the callback that reports progress and can cancel, and the `data` that it receives. Either may be NULL.
 */
chevbas_status chevbas_options_set_callback(chevbas_options *options, chevbas_callback callback, void *data);

/**
 * Supplies primes for the search over Q, which must factor a discriminant if the algebra is twisted by large primes.
 * The text holds any number of integers above 1, written as for chevbas_matrix_new_text. They replace the earlier
 * ones, and NULL or an empty text clears those. They are only tried as divisors, so a composite or needless one does
 * no harm.
 */
chevbas_status chevbas_options_set_primes(chevbas_options *options, const char *text);

/**
 * Frees options.
 */
void chevbas_options_free(chevbas_options *options);

/**
 * GF(p^k) = GF(p)[x]/(f), for a prime p. `modulus` holds the k + 1 coefficients of the monic irreducible f, constant
 * first. NULL asks for the default, which is the Conway polynomial up to 65536 elements. The element
 * c_0 + c_1 x + ... has the code c_0 + c_1 p + ..., so in GF(p) a code is a residue. A field is *large* if p is above
 * 2^63 or its order is 2^64 or more; its arithmetic is much slower.
 */
chevbas_status chevbas_field_new_finite(uint64_t p, size_t k, const uint64_t *modulus, chevbas_field **out);

/**
 * The rationals.
 */
chevbas_status chevbas_field_new_rationals(chevbas_field **out);

/**
 * Any field, from text as chevbas_matrix_new_text reads it over Q. `p` holds the characteristic, and `modulus` the
 * k + 1 coefficients of f, constant first.
 *
 * For a prime p this is the field of chevbas_field_new_finite, and the coefficients are integers, read modulo p. For
 * p = 0 it is the number field Q[x]/(f); f is checked to be irreducible, and need be neither monic nor integral. With
 * p = 0, k = 1 and a NULL modulus it is Q.
 */
chevbas_status chevbas_field_new_text(const char *p,
                                      size_t k,
                                      const char *modulus,
                                      const chevbas_options *options,
                                      chevbas_field **out);

/**
 * Two lines, which chevbas_field_new_text reads: the characteristic, and the coefficients of the monic modulus. That of
 * Q is x. Free the text with chevbas_string_free.
 */
chevbas_status chevbas_field_to_text(const chevbas_field *field, char **out);

/**
 * The characteristic p, or 0. One of more than 64 bits gives CHEVBAS_INVALID_ARGUMENT.
 */
chevbas_status chevbas_field_characteristic(const chevbas_field *field, uint64_t *out);

/**
 * The degree k over GF(p) or Q.
 */
chevbas_status chevbas_field_degree(const chevbas_field *field, size_t *out);

/**
 * The k + 1 coefficients of the modulus of a finite field, constant first, if its characteristic fits 64 bits.
 */
chevbas_status chevbas_field_modulus(const chevbas_field *field, uint64_t *out, size_t count);

/**
 * Frees a field. Handles over it stay valid.
 */
void chevbas_field_free(chevbas_field *field);

/**
 * A copy of `rows * cols` entries, given as integers of `width` bytes (1, 2, 4 or 8) in native byte order. An entry is
 * an unsigned code over a finite field, a signed integer over Q, and k signed coefficients, constant first, over a
 * number field of degree k. Over a large finite field the width may also be a multiple of 8: a code is then a list of
 * 64-bit words, the least significant first.
 */
chevbas_status chevbas_matrix_new(const chevbas_field *field,
                                  size_t rows,
                                  size_t cols,
                                  const void *entries,
                                  size_t width,
                                  chevbas_matrix **out);

/**
 * Reads `rows * cols` entries from UTF-8 text. Over Q and GF(p) an entry is an integer or a fraction of any length,
 * such as -12 or 3/4; over GF(p^k) it is a code; over a number field of degree k it is k such fractions, constant
 * first, as in [1,-3/4]. White space, commas, semicolons and brackets separate numbers,
 * so a list printed by another system or a spreadsheet can be pasted, with quoted cells and whole numbers such as 1.0.
 * Anything inexact or ambiguous is refused with its line and column.
 */
chevbas_status chevbas_matrix_new_text(const chevbas_field *field,
                                       size_t rows,
                                       size_t cols,
                                       const char *text,
                                       chevbas_matrix **out);

/**
 * A dense random invertible matrix with `size` rows, drawn from the seed. In characteristic 0 its entries are integers
 * from -1024 to 1023.
 */
chevbas_status chevbas_matrix_new_random_basis(const chevbas_field *field,
                                               size_t size,
                                               const chevbas_options *options,
                                               chevbas_matrix **out);

/**
 * The number of rows.
 */
chevbas_status chevbas_matrix_rows(const chevbas_matrix *matrix, size_t *out);

/**
 * The number of columns.
 */
chevbas_status chevbas_matrix_cols(const chevbas_matrix *matrix, size_t *out);

/**
 * Writes the entries as chevbas_matrix_new reads them; `count` counts integers. If one is a fraction or needs more
 * than `width` bytes, the status is CHEVBAS_INVALID_ARGUMENT; chevbas_matrix_to_text always works.
 */
chevbas_status chevbas_matrix_entries(const chevbas_matrix *matrix, void *out, size_t width, size_t count);

/**
 * The entries as text, separated by spaces, with a line for each row. Free it with chevbas_string_free.
 */
chevbas_status chevbas_matrix_to_text(const chevbas_matrix *matrix, char **out);

/**
 * The product `left * right`.
 */
chevbas_status chevbas_matrix_product(const chevbas_matrix *left,
                                      const chevbas_matrix *right,
                                      const chevbas_options *options,
                                      chevbas_matrix **out);

/**
 * The inverse. A matrix that has none gives CHEVBAS_INVALID_ARGUMENT.
 */
chevbas_status chevbas_matrix_inverse(const chevbas_matrix *matrix,
                                      const chevbas_options *options,
                                      chevbas_matrix **out);

/**
 * Frees a matrix.
 */
void chevbas_matrix_free(chevbas_matrix *matrix);

/**
 * The datum with a name such as "E8", "B4ad", "B4sc", "A5(3)", "D6(1)", "D6(5)", "D6(6)", "GL4" or "A2sc+G2+T1".
 * No suffix means simply connected. In type A the number is the index of the root lattice in X; in type D it is the
 * node whose fundamental weight lies in X. Nodes are Bourbaki's. Letter case, spaces and "_" do not matter.
 */
chevbas_status chevbas_root_datum_new(const char *name, chevbas_root_datum **out);

/**
 * The datum whose simple roots are the rows of the l x n matrix `a`, and whose simple coroots are the rows of `b`,
 * in any dual bases of X and Y and any order of the nodes.
 */
chevbas_status chevbas_root_datum_new_from_matrices(size_t l,
                                                    size_t n,
                                                    const int64_t *a,
                                                    const int64_t *b,
                                                    chevbas_root_datum **out);

/**
 * The same datum with other structure constants: N has the sign `signs[i]`, 1 or -1, on extraspecial pair i. There
 * is one pair for each positive root that is not simple. By default every sign is 1.
 */
chevbas_status chevbas_root_datum_with_signs(const chevbas_root_datum *datum,
                                             const int32_t *signs,
                                             size_t count,
                                             chevbas_root_datum **out);

/**
 * The name, in the form that chevbas_root_datum_new reads. A datum from matrices that is no direct product of simple
 * factors and a torus has no such name, and gets its types joined by dots, as in "A3.T1". Free it with
 * chevbas_string_free.
 */
chevbas_status chevbas_root_datum_name(const chevbas_root_datum *datum, char **out);

/**
 * The rank n, which is the dimension of H.
 */
chevbas_status chevbas_root_datum_rank(const chevbas_root_datum *datum, size_t *out);

/**
 * The number l of simple roots.
 */
chevbas_status chevbas_root_datum_semisimple_rank(const chevbas_root_datum *datum, size_t *out);

/**
 * The number of roots, positive and negative.
 */
chevbas_status chevbas_root_datum_root_count(const chevbas_root_datum *datum, size_t *out);

/**
 * A row of n coordinates in X for each root.
 */
chevbas_status chevbas_root_datum_roots(const chevbas_root_datum *datum, int64_t *out, size_t count);

/**
 * A row of n coordinates in Y for each coroot, in the order of the roots.
 */
chevbas_status chevbas_root_datum_coroots(const chevbas_root_datum *datum, int64_t *out, size_t count);

/**
 * A row of l entries for each root: its coefficients on the simple roots.
 */
chevbas_status chevbas_root_datum_root_coefficients(const chevbas_root_datum *datum, int64_t *out, size_t count);

/**
 * The index of the root with these coefficients on the simple roots. `count` must be l. Coefficients that are those of
 * no root give CHEVBAS_INVALID_ARGUMENT.
 */
chevbas_status chevbas_root_datum_root_index(const chevbas_root_datum *datum,
                                             const int64_t *coefficients,
                                             size_t count,
                                             size_t *out);

/**
 * N(a, b) of (CB4) over the integers, for the roots with these indices. It is 0 if their sum is no root.
 */
chevbas_status chevbas_root_datum_structure_constant(const chevbas_root_datum *datum, size_t a, size_t b, int32_t *out);

/**
 * Two indices for each positive root that is not simple, in order: the positive roots with that sum of which the
 * first has the least index. That first root is always simple.
 */
chevbas_status chevbas_root_datum_extraspecial_pairs(const chevbas_root_datum *datum, size_t *out, size_t count);

/**
 * The number of irreducible components of the root system.
 */
chevbas_status chevbas_root_datum_component_count(const chevbas_root_datum *datum, size_t *out);

/**
 * The type of a component: a letter from 'A' to 'G', and a rank. D3 is reported as A3.
 */
chevbas_status chevbas_root_datum_component(const chevbas_root_datum *datum, size_t index, char *letter, size_t *rank);

/**
 * The indices of the l simple roots, component after component, and within each in Bourbaki's order.
 */
chevbas_status chevbas_root_datum_nodes(const chevbas_root_datum *datum, size_t *out, size_t count);

/**
 * Frees a root datum.
 */
void chevbas_root_datum_free(chevbas_root_datum *datum);

/**
 * The algebra with a table of d * d rows of d entries: row i * d + j is [b_i, b_j].
 */
chevbas_status chevbas_algebra_new_dense(const chevbas_matrix *table, chevbas_algebra **out);

/**
 * The algebra with the given entries (i, j, k, value): [b_i, b_j] has the coefficient `value` at b_k. `indices` holds
 * i, j and k for each of the `count` entries, and `values`, of any shape, holds the `count` values and fixes the field.
 * A pair i, j may be given in one order, or completely in both. No i, j, k may be given twice.
 */
chevbas_status chevbas_algebra_new_sparse(size_t dimension,
                                          size_t count,
                                          const size_t *indices,
                                          const chevbas_matrix *values,
                                          chevbas_algebra **out);

/**
 * The Chevalley Lie algebra of a root datum, as a sparse table. Its basis is X_a in the order of the roots, then
 * h_1..h_n, with the sign convention of the options.
 */
chevbas_status chevbas_algebra_new_chevalley(const chevbas_field *field,
                                             const chevbas_root_datum *datum,
                                             const chevbas_options *options,
                                             chevbas_algebra **out);

/**
 * The Lie algebra that some matrices generate under [x, y] = xy - yx. Each row of `generators` is one matrix of
 * `size * size` entries. The basis starts with the generators that are independent of earlier ones, so a basis that
 * is given is kept. chevbas_algebra_embedding returns the basis as matrices.
 */
chevbas_status chevbas_algebra_new_from_matrices(const chevbas_matrix *generators,
                                                 size_t size,
                                                 const chevbas_options *options,
                                                 chevbas_algebra **out);

/**
 * The subalgebra that the rows of `generators` generate, with a basis as in chevbas_algebra_new_from_matrices.
 */
chevbas_status chevbas_algebra_subalgebra(const chevbas_algebra *algebra,
                                          const chevbas_matrix *generators,
                                          const chevbas_options *options,
                                          chevbas_algebra **out);

/**
 * The same algebra with the d rows of `basis` as its basis. A vector v of the result is `v * basis` in the original.
 */
chevbas_status chevbas_algebra_change_basis(const chevbas_algebra *algebra,
                                            const chevbas_matrix *basis,
                                            const chevbas_options *options,
                                            chevbas_algebra **out);

/**
 * The dimension d.
 */
chevbas_status chevbas_algebra_dimension(const chevbas_algebra *algebra, size_t *out);

/**
 * The table, as chevbas_algebra_new_dense takes it.
 */
chevbas_status chevbas_algebra_table(const chevbas_algebra *algebra, chevbas_matrix **out);

/**
 * The nonzero entries of the table, as one row, sorted by i, j and k. Both orders of a pair appear.
 */
chevbas_status chevbas_algebra_sparse_values(const chevbas_algebra *algebra, chevbas_matrix **out);

/**
 * The indices i, j and k for each entry of chevbas_algebra_sparse_values: three times as many numbers.
 */
chevbas_status chevbas_algebra_sparse_indices(const chevbas_algebra *algebra, size_t *out, size_t count);

/**
 * The brackets of the rows of `left` with the rows of `right`, row for row.
 */
chevbas_status chevbas_algebra_bracket(const chevbas_algebra *algebra,
                                       const chevbas_matrix *left,
                                       const chevbas_matrix *right,
                                       const chevbas_options *options,
                                       chevbas_matrix **out);

/**
 * Tests the Jacobi identity. A failure is proved by three basis vectors; a table that is no Lie algebra passes with
 * probability below 2^-40.
 */
chevbas_status chevbas_algebra_check_jacobi(const chevbas_algebra *algebra, const chevbas_options *options);

/**
 * For an algebra of matrices or a subalgebra, its basis in the caller's terms: row i is b_i as a matrix, or as a
 * vector of the larger algebra.
 */
chevbas_status chevbas_algebra_embedding(const chevbas_algebra *algebra, chevbas_matrix **out);

/**
 * For an algebra of matrices or a subalgebra, the coordinates of elements that are given like the generators. Use it
 * to pass H. A row outside the algebra gives CHEVBAS_INVALID_ARGUMENT.
 */
chevbas_status chevbas_algebra_coordinates(const chevbas_algebra *algebra,
                                           const chevbas_matrix *elements,
                                           const chevbas_options *options,
                                           chevbas_matrix **out);

/**
 * Frees an algebra.
 */
void chevbas_algebra_free(chevbas_algebra *algebra);

/**
 * The matrix over a field that contains its own. Between finite fields the inclusion depends on the two fields alone:
 * x goes to the norm of the larger field's x if that is a root of its modulus, as with Conway polynomials, or else to
 * the root of least code. Q lies in every number field. Between two number fields, use chevbas_matrix_extend_along.
 */
chevbas_status chevbas_matrix_extend_scalars(const chevbas_matrix *matrix,
                                             const chevbas_field *field,
                                             chevbas_matrix **out);

/**
 * The matrix over the field of `image`, a 1 x 1 matrix that holds the image of x. That is checked to be a root of the
 * modulus of the matrix's own field, unless that field has degree 1.
 */
chevbas_status chevbas_matrix_extend_along(const chevbas_matrix *matrix,
                                           const chevbas_matrix *image,
                                           chevbas_matrix **out);

/**
 * The algebra over a field that contains its own, by the inclusion of chevbas_matrix_extend_scalars.
 */
chevbas_status chevbas_algebra_extend_scalars(const chevbas_algebra *algebra,
                                              const chevbas_field *field,
                                              chevbas_algebra **out);

/**
 * The algebra over the field of `image`, by the inclusion of chevbas_matrix_extend_along.
 */
chevbas_status chevbas_algebra_extend_along(const chevbas_algebra *algebra,
                                            const chevbas_matrix *image,
                                            chevbas_algebra **out);

/**
 * The result that holds a basis of the caller's, so that words can refer to it and nothing is solved again. The rows of
 * `basis` are in the order of chevbas_result_basis, for the datum with its signs of N and for the sign convention of the
 * options. The refusals are those of chevbas_verify_basis. A right basis costs d^3, and a wrong one passes with
 * probability below 2^-40.
 */
chevbas_status chevbas_result_new(const chevbas_algebra *algebra,
                                  const chevbas_matrix *basis,
                                  const chevbas_root_datum *datum,
                                  const chevbas_options *options,
                                  chevbas_result **out);

/**
 * The d x d matrix whose rows are X_a in the order of the roots, then h_1..h_n, in the algebra's coordinates. It is
 * also the isomorphism from chevbas_algebra_new_chevalley to the algebra. From chevbas_parts_images it has a row for
 * each of those vectors, and d columns.
 */
chevbas_status chevbas_result_basis(const chevbas_result *result, chevbas_matrix **out);

/**
 * For an algebra of matrices or a subalgebra, the same basis in the caller's terms: each row is a matrix, or a vector
 * of the larger algebra.
 */
chevbas_status chevbas_result_embedded_basis(const chevbas_result *result, chevbas_matrix **out);

/**
 * The root datum: the one that was given, in the same coordinates, or the one that was recognised.
 */
chevbas_status chevbas_result_root_datum(const chevbas_result *result, chevbas_root_datum **out);

/**
 * The result for the datum that chevbas_root_datum_with_signs gives. It differs by the signs of some root vectors.
 */
chevbas_status chevbas_result_with_signs(const chevbas_result *result,
                                         const int32_t *signs,
                                         size_t count,
                                         chevbas_result **out);

/**
 * Frees a result.
 */
void chevbas_result_free(chevbas_result *result);

/**
 * Finds and certifies a Chevalley basis. The rows of `cartan` span a split Cartan subalgebra H and may be dependent;
 * if it is NULL, the library searches for one. If `datum` is NULL, the library recognises it, central products included.
 * A table that is in a Chevalley basis for H and the datum gets that basis back.
 *
 * The relations are checked exactly on the table as graded by H, which is a proof if the table is a Lie algebra. Any
 * other table is caught by a random test, except with probability below 2^-40. chevbas_verify_basis leaves no chance.
 */
chevbas_status chevbas_chevalley_basis(const chevbas_algebra *algebra,
                                       const chevbas_matrix *cartan,
                                       const chevbas_root_datum *datum,
                                       const chevbas_options *options,
                                       chevbas_result **out);

/**
 * Checks exactly, with no random choice, that the rows of `basis` are a Chevalley basis for the datum, in the order of
 * chevbas_result_basis and with the sign convention of the options. If not, the status is
 * CHEVBAS_NOT_CHEVALLEY_BASIS and the message names the first relation that fails. The cost is d^4.
 */
chevbas_status chevbas_verify_basis(const chevbas_algebra *algebra,
                                    const chevbas_matrix *basis,
                                    const chevbas_root_datum *datum,
                                    const chevbas_options *options);

/**
 * A certified isomorphism: row i of the matrix is the image of the first algebra's b_i. It takes the first H to the
 * second; either may be NULL, and is then searched for. With one algebra and two H it is an automorphism. The algebras
 * may be reductive, or simple factors of Chevalley algebras, such as psl_n. Algebras
 * that differ give CHEVBAS_NOT_ISOMORPHIC and both names, which for two central products can be equal. So do any two
 * of different dimensions, absolute types, twisted or real forms, and a split one beside one that is proved not split.
 *
 * Only that status means "no": CHEVBAS_NOT_SPLIT, CHEVBAS_NOT_RECOGNISED and CHEVBAS_GAVE_UP leave the question open.
 * Equal tables of any Lie algebra get the identity, unless two different H are given.
 */
chevbas_status chevbas_isomorphism(const chevbas_algebra *first,
                                   const chevbas_matrix *first_cartan,
                                   const chevbas_algebra *second,
                                   const chevbas_matrix *second_cartan,
                                   const chevbas_options *options,
                                   chevbas_matrix **out);

/**
 * A basis of a split Cartan subalgebra that has a certified Chevalley basis. Over a finite field, a twisted form gives
 * CHEVBAS_NOT_SPLIT with its name and splitting degree. The search may give CHEVBAS_GAVE_UP: in characteristic 0,
 * and over a finite field in the few cases that docs/statuses.md lists.
 */
chevbas_status chevbas_split_cartan_subalgebra(const chevbas_algebra *algebra,
                                               const chevbas_options *options,
                                               chevbas_matrix **out);

/**
 * The root datum of a reductive algebra over the algebraic closure, whether or not the algebra is split. In
 * characteristic 0 it is simply connected, plus a torus for the centre.
 */
chevbas_status chevbas_absolute_type(const chevbas_algebra *algebra,
                                     const chevbas_options *options,
                                     chevbas_root_datum **out);

/**
 * For a reductive algebra over GF(q), the least e such that it is split over GF(q^e). In characteristic 0 the
 * status is CHEVBAS_UNSUPPORTED.
 */
chevbas_status chevbas_splitting_degree(const chevbas_algebra *algebra, const chevbas_options *options, size_t *out);

/**
 * The real form of a reductive algebra over Q: names such as "so(5,2)", "su(3)", "sl(2,C)" and "E6(-26)", joined by
 * "+", and then "R" or "R^k" for the centre. docs/conventions.md lists them. Two real forms are isomorphic exactly when
 * their names are equal. Free the text with chevbas_string_free.
 */
chevbas_status chevbas_real_form(const chevbas_algebra *algebra, const chevbas_options *options, char **out);

/**
 * For a reductive algebra over Q, a number field of small degree, or Q itself, that splits it. After
 * chevbas_algebra_extend_scalars to that field, chevbas_chevalley_basis succeeds with no H and the same options. The
 * degree need not be the least. If it would be above 24, the status is CHEVBAS_GAVE_UP.
 */
chevbas_status chevbas_splitting_field(const chevbas_algebra *algebra,
                                       const chevbas_options *options,
                                       chevbas_field **out);

/**
 * The standard algebra over a finite field GF(q) of a name such as "2A4", "2A5(3)", "3D4ad", "2GL3", "A1(q^3)" or
 * "2A2(q^2)+G2+T1". A factor is that of a root datum, with the order of its twist before it and its field after it.
 * docs/conventions.md gives the basis. With no twist and no larger field, this is chevbas_algebra_new_chevalley.
 */
chevbas_status chevbas_algebra_new_twisted(const chevbas_field *field,
                                           const char *name,
                                           const chevbas_options *options,
                                           chevbas_algebra **out);

/**
 * For a reductive algebra over a finite field, split or not, its name for chevbas_algebra_new_twisted, and a certified
 * isomorphism from that algebra: row i of the basis is the image of its b_i. A central product that is no direct sum has
 * no such name, and gives CHEVBAS_UNSUPPORTED; chevbas_isomorphism still compares two. Free the name with
 * chevbas_string_free.
 */
chevbas_status chevbas_twisted_basis(const chevbas_algebra *algebra,
                                     const chevbas_options *options,
                                     char **name,
                                     chevbas_matrix **out);

/**
 * The number of parts.
 */
chevbas_status chevbas_parts_count(const chevbas_parts *parts, size_t *out);

/**
 * A basis of a summand, or the vectors that a factor adds to the term below it, in the algebra's coordinates.
 */
chevbas_status chevbas_parts_basis(const chevbas_parts *parts, size_t index, chevbas_matrix **out);

/**
 * "abelian"; a root system such as "A6", if over the closure of its centroid the factor is the Chevalley algebra of
 * that type modulo its centre; or "other", if it is proved to be simple and none of those. Free it with
 * chevbas_string_free.
 */
chevbas_status chevbas_parts_type(const chevbas_parts *parts, size_t index, char **out);

/**
 * The degree of the factor's centroid, which is a field, over the field of the algebra.
 */
chevbas_status chevbas_parts_centroid_degree(const chevbas_parts *parts, size_t index, size_t *out);

/**
 * That centroid. If its degree is 1, it is the field of the algebra. Otherwise it is a number field, given over Q, or a
 * finite field with its default modulus.
 */
chevbas_status chevbas_parts_centroid(const chevbas_parts *parts, size_t index, chevbas_field **out);

/**
 * The order of the diagram symmetry that twists the factor over its centroid: 1, 2 or 3. It is 0 for a factor with no
 * diagram, and over Q where it was not determined.
 */
chevbas_status chevbas_parts_twist(const chevbas_parts *parts, size_t index, size_t *out);

/**
 * For a split factor, a simply connected root datum and the certified images of its Chevalley basis. They are vectors
 * of the algebra that satisfy (CB1)-(CB4) modulo the term below, and span the factor. Where the Chevalley algebra has
 * a centre, they are more than the factor's dimension. A factor that is proved not to be split gives
 * CHEVBAS_NOT_SPLIT, one over Q that is neither split nor proved otherwise CHEVBAS_GAVE_UP, and one with no root
 * system CHEVBAS_INVALID_ARGUMENT.
 */
chevbas_status chevbas_parts_images(const chevbas_parts *parts, size_t index, chevbas_result **out);

/**
 * Frees a list of parts.
 */
void chevbas_parts_free(chevbas_parts *parts);

/**
 * A few lines that say what the algebra is, such as "dimension 37 over Q: Levi subalgebra C3, radical of dimension 16,
 * nilradical 15". They are for people, and their wording may change. Free the text with chevbas_string_free.
 *
 * This call and those below take any Lie algebra. They test the Jacobi identity first, and are then exact. A subspace
 * comes back as the rows of its echelon basis, which over Q are scaled to coprime integers.
 */
chevbas_status chevbas_describe(const chevbas_algebra *algebra, const chevbas_options *options, char **out);

/**
 * The largest solvable ideal.
 */
chevbas_status chevbas_radical(const chevbas_algebra *algebra, const chevbas_options *options, chevbas_matrix **out);

/**
 * The largest nilpotent ideal.
 */
chevbas_status chevbas_nilradical(const chevbas_algebra *algebra, const chevbas_options *options, chevbas_matrix **out);

/**
 * The centre.
 */
chevbas_status chevbas_centre(const chevbas_algebra *algebra, const chevbas_options *options, chevbas_matrix **out);

/**
 * The span of all brackets.
 */
chevbas_status chevbas_derived_algebra(const chevbas_algebra *algebra,
                                       const chevbas_options *options,
                                       chevbas_matrix **out);

/**
 * A subalgebra that is a complement of the radical. Over Q there always is one. Over a finite field the status can be
 * CHEVBAS_NO_LEVI_SUBALGEBRA, which is proved, or CHEVBAS_GAVE_UP.
 */
chevbas_status chevbas_levi_subalgebra(const chevbas_algebra *algebra,
                                       const chevbas_options *options,
                                       chevbas_matrix **out);

/**
 * The quotient by the ideal that the rows of `ideal` span; they may be dependent. Row i of `projection` is the image
 * of b_i. The quotient's basis is the images of the b_i for which i is no pivot of the ideal's echelon basis. Rows
 * that span no ideal give CHEVBAS_INVALID_ARGUMENT and a bracket that shows it.
 */
chevbas_status chevbas_algebra_quotient(const chevbas_algebra *algebra,
                                        const chevbas_matrix *ideal,
                                        const chevbas_options *options,
                                        chevbas_matrix **projection,
                                        chevbas_algebra **out);

/**
 * Ideals whose direct sum is the algebra, and none of which is itself a direct sum. They are unique if the centre is
 * zero or the algebra is perfect, and otherwise unique up to an automorphism.
 */
chevbas_status chevbas_direct_summands(const chevbas_algebra *algebra,
                                       const chevbas_options *options,
                                       chevbas_parts **out);

/**
 * The factors of a composition series, from the bottom. The bases of the first i parts span a subalgebra, which is an
 * ideal of the next, and their quotient is simple or of dimension 1.
 */
chevbas_status chevbas_composition_series(const chevbas_algebra *algebra,
                                          const chevbas_options *options,
                                          chevbas_parts **out);

/**
 * The word with `count` letters (roots[i], entry i of `scalars`), the torus element with one nonzero entry of `torus` for
 * each simple root, and the symmetry that sends simple root i to diagram[i]. The matrices may have any shape. `torus`
 * and `diagram` may be NULL for the identity, and `scalars` if there are no letters.
 */
chevbas_status chevbas_word_new(const chevbas_result *result,
                                size_t count,
                                const size_t *roots,
                                const chevbas_matrix *scalars,
                                const chevbas_matrix *torus,
                                const size_t *diagram,
                                chevbas_word **out);

/**
 * The product of the Weyl elements of some roots. That of a is the word (a, 1), (-a, -1), (a, 1).
 */
chevbas_status chevbas_word_new_weyl(const chevbas_result *result,
                                     size_t count,
                                     const size_t *roots,
                                     chevbas_word **out);

/**
 * The normal form of the automorphism whose row i is the image of b_i, for the result's basis. Equal automorphisms give
 * equal words, with at most 4 letters for each root. The word is multiplied out and compared. A map that is no
 * automorphism gives CHEVBAS_INVALID_ARGUMENT and a witness, and one that is no such product CHEVBAS_OUTSIDE_GROUP.
 */
chevbas_status chevbas_automorphism_word(const chevbas_result *result,
                                         const chevbas_matrix *automorphism,
                                         const chevbas_options *options,
                                         chevbas_word **out);

/**
 * A word of letters alone that takes the result's H to the split Cartan subalgebra that the rows of `cartan` span. It is
 * multiplied out and checked. The refusals of `cartan` are those of chevbas_chevalley_basis. For some types in
 * characteristic 2 the two need not be conjugate, and CHEVBAS_OUTSIDE_GROUP proves that there is no such word.
 */
chevbas_status chevbas_conjugating_word(const chevbas_result *result,
                                        const chevbas_matrix *cartan,
                                        const chevbas_options *options,
                                        chevbas_word **out);

/**
 * The number of letters.
 */
chevbas_status chevbas_word_length(const chevbas_word *word, size_t *out);

/**
 * The root of each letter.
 */
chevbas_status chevbas_word_roots(const chevbas_word *word, size_t *out, size_t count);

/**
 * The scalar of each letter, as one row.
 */
chevbas_status chevbas_word_scalars(const chevbas_word *word, chevbas_matrix **out);

/**
 * The scalar of the torus element on each simple root, as one row.
 */
chevbas_status chevbas_word_torus(const chevbas_word *word, chevbas_matrix **out);

/**
 * The image of each simple root under the diagram symmetry.
 */
chevbas_status chevbas_word_diagram(const chevbas_word *word, size_t *out, size_t count);

/**
 * The automorphism, as the matrix whose row i is the image of b_i.
 */
chevbas_status chevbas_word_value(const chevbas_word *word, const chevbas_options *options, chevbas_matrix **out);

/**
 * For an algebra of matrices, an invertible g such that the word takes each y to g^-1 y g. That is checked exactly.
 * If none is found, as when the representation is not kept by the word, the status is CHEVBAS_UNSUPPORTED.
 */
chevbas_status chevbas_word_matrix(const chevbas_word *word, const chevbas_options *options, chevbas_matrix **out);

/**
 * Frees a word.
 */
void chevbas_word_free(chevbas_word *word);

#ifdef __cplusplus
}  // extern "C"
#endif  // __cplusplus

#endif  /* CHEVBAS_H */
