//! The public Rust names of version 0.1.0, with their types. This file must go on compiling.

use std::ffi::{c_char, c_void};
use std::mem::MaybeUninit;

use chevbas::*;

type Out<'a, T> = Option<&'a mut MaybeUninit<T>>;

const _: Option<&chevbas_algebra> = None;
const _: Option<&chevbas_field> = None;
const _: Option<&chevbas_matrix> = None;
const _: Option<&chevbas_options> = None;
const _: Option<&chevbas_result> = None;
const _: Option<&chevbas_root_datum> = None;
const _: Option<Option<unsafe extern "C" fn(*mut c_void, *const c_char, u64) -> i32>> = None::<chevbas_callback>;
const _: Option<i32> = None::<chevbas_status>;
const _: () = assert!(CHEVBAS_SIGNS_PAPER == 0_i32);
const _: () = assert!(CHEVBAS_SIGNS_GAP == 1_i32);
const _: () = assert!(CHEVBAS_OK == 0_i32);
const _: () = assert!(CHEVBAS_INVALID_ARGUMENT == 1_i32);
const _: () = assert!(CHEVBAS_NOT_LIE_ALGEBRA == 2_i32);
const _: () = assert!(CHEVBAS_NOT_CARTAN == 3_i32);
const _: () = assert!(CHEVBAS_NOT_SPLIT == 4_i32);
const _: () = assert!(CHEVBAS_WRONG_ROOT_DATUM == 5_i32);
const _: () = assert!(CHEVBAS_NOT_RECOGNISED == 6_i32);
const _: () = assert!(CHEVBAS_NOT_ISOMORPHIC == 7_i32);
const _: () = assert!(CHEVBAS_GAVE_UP == 8_i32);
const _: () = assert!(CHEVBAS_UNSUPPORTED == 9_i32);
const _: () = assert!(CHEVBAS_LIMIT_EXCEEDED == 10_i32);
const _: () = assert!(CHEVBAS_OUT_OF_MEMORY == 11_i32);
const _: () = assert!(CHEVBAS_CANCELLED == 12_i32);
const _: () = assert!(CHEVBAS_INTERNAL == 13_i32);
const _: () = assert!(CHEVBAS_NOT_CHEVALLEY_BASIS == 14_i32);
const _: extern "C" fn(Option<&chevbas_matrix>, Out<*mut chevbas_algebra>) -> chevbas_status =
    chevbas_algebra_new_dense;
const _: unsafe extern "C" fn(
    usize,
    usize,
    *const usize,
    Option<&chevbas_matrix>,
    Out<*mut chevbas_algebra>,
) -> chevbas_status = chevbas_algebra_new_sparse;
const _: extern "C" fn(
    Option<&chevbas_field>,
    Option<&chevbas_root_datum>,
    Option<&chevbas_options>,
    Out<*mut chevbas_algebra>,
) -> chevbas_status = chevbas_algebra_new_chevalley;
const _: extern "C" fn(
    Option<&chevbas_matrix>,
    usize,
    Option<&chevbas_options>,
    Out<*mut chevbas_algebra>,
) -> chevbas_status = chevbas_algebra_new_from_matrices;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_algebra>,
) -> chevbas_status = chevbas_algebra_subalgebra;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_algebra>,
) -> chevbas_status = chevbas_algebra_change_basis;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_field>, Out<*mut chevbas_algebra>) -> chevbas_status =
    chevbas_algebra_extend_scalars;
const _: extern "C" fn(Option<&chevbas_algebra>, Out<usize>) -> chevbas_status = chevbas_algebra_dimension;
const _: extern "C" fn(Option<&chevbas_algebra>, Out<*mut chevbas_matrix>) -> chevbas_status = chevbas_algebra_table;
const _: extern "C" fn(Option<&chevbas_algebra>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_algebra_sparse_values;
const _: unsafe extern "C" fn(Option<&chevbas_algebra>, *mut usize, usize) -> chevbas_status =
    chevbas_algebra_sparse_indices;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_matrix>,
) -> chevbas_status = chevbas_algebra_bracket;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>) -> chevbas_status =
    chevbas_algebra_check_jacobi;
const _: extern "C" fn(Option<&chevbas_algebra>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_algebra_embedding;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_matrix>,
) -> chevbas_status = chevbas_algebra_coordinates;
const _: extern "C" fn(Option<Box<chevbas_algebra>>) = chevbas_algebra_free;
const _: unsafe extern "C" fn(u64, usize, *const u64, Out<*mut chevbas_field>) -> chevbas_status =
    chevbas_field_new_finite;
const _: extern "C" fn(Out<*mut chevbas_field>) -> chevbas_status = chevbas_field_new_rationals;
const _: extern "C" fn(Option<&chevbas_field>, Out<u64>) -> chevbas_status = chevbas_field_characteristic;
const _: extern "C" fn(Option<&chevbas_field>, Out<usize>) -> chevbas_status = chevbas_field_degree;
const _: unsafe extern "C" fn(Option<&chevbas_field>, *mut u64, usize) -> chevbas_status = chevbas_field_modulus;
const _: extern "C" fn(Option<Box<chevbas_field>>) = chevbas_field_free;
const _: unsafe extern "C" fn(
    Option<&chevbas_field>,
    usize,
    usize,
    *const c_void,
    usize,
    Out<*mut chevbas_matrix>,
) -> chevbas_status = chevbas_matrix_new;
const _: unsafe extern "C" fn(
    Option<&chevbas_field>,
    usize,
    usize,
    *const c_char,
    Out<*mut chevbas_matrix>,
) -> chevbas_status = chevbas_matrix_new_text;
const _: extern "C" fn(
    Option<&chevbas_field>,
    usize,
    Option<&chevbas_options>,
    Out<*mut chevbas_matrix>,
) -> chevbas_status = chevbas_matrix_new_random_basis;
const _: extern "C" fn(Option<&chevbas_matrix>, Out<usize>) -> chevbas_status = chevbas_matrix_rows;
const _: extern "C" fn(Option<&chevbas_matrix>, Out<usize>) -> chevbas_status = chevbas_matrix_cols;
const _: unsafe extern "C" fn(Option<&chevbas_matrix>, *mut c_void, usize, usize) -> chevbas_status =
    chevbas_matrix_entries;
const _: extern "C" fn(Option<&chevbas_matrix>, Out<*mut c_char>) -> chevbas_status = chevbas_matrix_to_text;
const _: extern "C" fn(
    Option<&chevbas_matrix>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_matrix>,
) -> chevbas_status = chevbas_matrix_product;
const _: extern "C" fn(Option<&chevbas_matrix>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_matrix_inverse;
const _: extern "C" fn(Option<&chevbas_matrix>, Option<&chevbas_field>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_matrix_extend_scalars;
const _: extern "C" fn(Option<Box<chevbas_matrix>>) = chevbas_matrix_free;
const _: extern "C" fn(Out<*mut chevbas_options>) -> chevbas_status = chevbas_options_new;
const _: extern "C" fn(Option<&mut chevbas_options>, u64) -> chevbas_status = chevbas_options_set_seed;
const _: extern "C" fn(Option<&mut chevbas_options>, usize) -> chevbas_status = chevbas_options_set_threads;
const _: extern "C" fn(Option<&mut chevbas_options>, i32) -> chevbas_status = chevbas_options_set_sign_convention;
const _: extern "C" fn(Option<&mut chevbas_options>, usize) -> chevbas_status = chevbas_options_set_memory_limit;
const _: unsafe extern "C" fn(Option<&mut chevbas_options>, chevbas_callback, *mut c_void) -> chevbas_status =
    chevbas_options_set_callback;
const _: extern "C" fn(Option<Box<chevbas_options>>) = chevbas_options_free;
const _: extern "C" fn(Option<&chevbas_result>, Out<*mut chevbas_matrix>) -> chevbas_status = chevbas_result_basis;
const _: extern "C" fn(Option<&chevbas_result>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_result_embedded_basis;
const _: extern "C" fn(Option<&chevbas_result>, Out<*mut chevbas_root_datum>) -> chevbas_status =
    chevbas_result_root_datum;
const _: unsafe extern "C" fn(Option<&chevbas_result>, *const i32, usize, Out<*mut chevbas_result>) -> chevbas_status =
    chevbas_result_with_signs;
const _: extern "C" fn(Option<Box<chevbas_result>>) = chevbas_result_free;
const _: unsafe extern "C" fn(*const c_char, Out<*mut chevbas_root_datum>) -> chevbas_status = chevbas_root_datum_new;
const _: unsafe extern "C" fn(usize, usize, *const i64, *const i64, Out<*mut chevbas_root_datum>) -> chevbas_status =
    chevbas_root_datum_new_from_matrices;
const _: unsafe extern "C" fn(
    Option<&chevbas_root_datum>,
    *const i32,
    usize,
    Out<*mut chevbas_root_datum>,
) -> chevbas_status = chevbas_root_datum_with_signs;
const _: extern "C" fn(Option<&chevbas_root_datum>, Out<*mut c_char>) -> chevbas_status = chevbas_root_datum_name;
const _: extern "C" fn(Option<&chevbas_root_datum>, Out<usize>) -> chevbas_status = chevbas_root_datum_rank;
const _: extern "C" fn(Option<&chevbas_root_datum>, Out<usize>) -> chevbas_status = chevbas_root_datum_semisimple_rank;
const _: extern "C" fn(Option<&chevbas_root_datum>, Out<usize>) -> chevbas_status = chevbas_root_datum_root_count;
const _: unsafe extern "C" fn(Option<&chevbas_root_datum>, *mut i64, usize) -> chevbas_status =
    chevbas_root_datum_roots;
const _: unsafe extern "C" fn(Option<&chevbas_root_datum>, *mut i64, usize) -> chevbas_status =
    chevbas_root_datum_coroots;
const _: unsafe extern "C" fn(Option<&chevbas_root_datum>, *mut i64, usize) -> chevbas_status =
    chevbas_root_datum_root_coefficients;
const _: extern "C" fn(Option<&chevbas_root_datum>, usize, usize, Out<i32>) -> chevbas_status =
    chevbas_root_datum_structure_constant;
const _: unsafe extern "C" fn(Option<&chevbas_root_datum>, *mut usize, usize) -> chevbas_status =
    chevbas_root_datum_extraspecial_pairs;
const _: extern "C" fn(Option<&chevbas_root_datum>, Out<usize>) -> chevbas_status = chevbas_root_datum_component_count;
const _: extern "C" fn(Option<&chevbas_root_datum>, usize, Out<c_char>, Out<usize>) -> chevbas_status =
    chevbas_root_datum_component;
const _: unsafe extern "C" fn(Option<&chevbas_root_datum>, *mut usize, usize) -> chevbas_status =
    chevbas_root_datum_nodes;
const _: extern "C" fn(Option<Box<chevbas_root_datum>>) = chevbas_root_datum_free;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_root_datum>,
    Option<&chevbas_options>,
    Out<*mut chevbas_result>,
) -> chevbas_status = chevbas_chevalley_basis;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_root_datum>,
    Option<&chevbas_options>,
) -> chevbas_status = chevbas_verify_basis;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_matrix>,
) -> chevbas_status = chevbas_isomorphism;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_split_cartan_subalgebra;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_options>,
    Out<*mut chevbas_root_datum>,
) -> chevbas_status = chevbas_absolute_type;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<usize>) -> chevbas_status =
    chevbas_splitting_degree;
const _: extern "C" fn(chevbas_status) -> *const c_char = chevbas_status_name;
const _: extern "C" fn() -> *const c_char = chevbas_last_error_message;
const _: extern "C" fn() -> *const c_char = chevbas_version;
const _: extern "C" fn() -> *const c_char = chevbas_kernel_name;
const _: unsafe extern "C" fn(*mut c_char) = chevbas_string_free;

// Those that version 0.2.0 added.
const _: Option<&chevbas_parts> = None;
const _: Option<&chevbas_word> = None;
const _: () = assert!(CHEVBAS_NO_LEVI_SUBALGEBRA == 15_i32);
const _: () = assert!(CHEVBAS_OUTSIDE_GROUP == 16_i32);
const _: extern "C" fn(Option<&chevbas_matrix>, Option<&chevbas_matrix>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_matrix_extend_along;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_matrix>, Out<*mut chevbas_algebra>) -> chevbas_status =
    chevbas_algebra_extend_along;
const _: unsafe extern "C" fn(
    *const c_char,
    usize,
    *const c_char,
    Option<&chevbas_options>,
    Out<*mut chevbas_field>,
) -> chevbas_status = chevbas_field_new_text;
const _: extern "C" fn(Option<&chevbas_field>, Out<*mut c_char>) -> chevbas_status = chevbas_field_to_text;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut c_char>) -> chevbas_status =
    chevbas_real_form;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_field>) -> chevbas_status =
    chevbas_splitting_field;
const _: unsafe extern "C" fn(Option<&mut chevbas_options>, *const c_char) -> chevbas_status =
    chevbas_options_set_primes;
const _: extern "C" fn(Option<&chevbas_parts>, Out<usize>) -> chevbas_status = chevbas_parts_count;
const _: extern "C" fn(Option<&chevbas_parts>, usize, Out<*mut chevbas_matrix>) -> chevbas_status = chevbas_parts_basis;
const _: extern "C" fn(Option<&chevbas_parts>, usize, Out<*mut c_char>) -> chevbas_status = chevbas_parts_type;
const _: extern "C" fn(Option<&chevbas_parts>, usize, Out<usize>) -> chevbas_status = chevbas_parts_centroid_degree;
const _: extern "C" fn(Option<&chevbas_parts>, usize, Out<*mut chevbas_field>) -> chevbas_status =
    chevbas_parts_centroid;
const _: extern "C" fn(Option<&chevbas_parts>, usize, Out<usize>) -> chevbas_status = chevbas_parts_twist;
const _: extern "C" fn(Option<&chevbas_parts>, usize, Out<*mut chevbas_result>) -> chevbas_status =
    chevbas_parts_images;
const _: extern "C" fn(Option<Box<chevbas_parts>>) = chevbas_parts_free;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut c_char>) -> chevbas_status =
    chevbas_describe;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_radical;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_nilradical;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_centre;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_derived_algebra;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_levi_subalgebra;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_matrix>,
    Out<*mut chevbas_algebra>,
) -> chevbas_status = chevbas_algebra_quotient;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_parts>) -> chevbas_status =
    chevbas_direct_summands;
const _: extern "C" fn(Option<&chevbas_algebra>, Option<&chevbas_options>, Out<*mut chevbas_parts>) -> chevbas_status =
    chevbas_composition_series;
const _: unsafe extern "C" fn(
    Option<&chevbas_field>,
    *const c_char,
    Option<&chevbas_options>,
    Out<*mut chevbas_algebra>,
) -> chevbas_status = chevbas_algebra_new_twisted;
const _: extern "C" fn(
    Option<&chevbas_algebra>,
    Option<&chevbas_options>,
    Out<*mut c_char>,
    Out<*mut chevbas_matrix>,
) -> chevbas_status = chevbas_twisted_basis;
const _: unsafe extern "C" fn(
    Option<&chevbas_result>,
    usize,
    *const usize,
    Option<&chevbas_matrix>,
    Option<&chevbas_matrix>,
    *const usize,
    Out<*mut chevbas_word>,
) -> chevbas_status = chevbas_word_new;
const _: unsafe extern "C" fn(Option<&chevbas_result>, usize, *const usize, Out<*mut chevbas_word>) -> chevbas_status =
    chevbas_word_new_weyl;
const _: extern "C" fn(
    Option<&chevbas_result>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_word>,
) -> chevbas_status = chevbas_automorphism_word;
const _: extern "C" fn(
    Option<&chevbas_result>,
    Option<&chevbas_matrix>,
    Option<&chevbas_options>,
    Out<*mut chevbas_word>,
) -> chevbas_status = chevbas_conjugating_word;
const _: extern "C" fn(Option<&chevbas_word>, Out<usize>) -> chevbas_status = chevbas_word_length;
const _: unsafe extern "C" fn(Option<&chevbas_word>, *mut usize, usize) -> chevbas_status = chevbas_word_roots;
const _: extern "C" fn(Option<&chevbas_word>, Out<*mut chevbas_matrix>) -> chevbas_status = chevbas_word_scalars;
const _: extern "C" fn(Option<&chevbas_word>, Out<*mut chevbas_matrix>) -> chevbas_status = chevbas_word_torus;
const _: unsafe extern "C" fn(Option<&chevbas_word>, *mut usize, usize) -> chevbas_status = chevbas_word_diagram;
const _: extern "C" fn(Option<&chevbas_word>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_word_value;
const _: extern "C" fn(Option<&chevbas_word>, Option<&chevbas_options>, Out<*mut chevbas_matrix>) -> chevbas_status =
    chevbas_word_matrix;
const _: extern "C" fn(Option<Box<chevbas_word>>) = chevbas_word_free;
