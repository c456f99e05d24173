//! Choosing an instruction set.

use ninefold_fast::{Fast, Simd, SimdError};

#[test]
fn the_default_is_the_first_available_and_portable_is_always_the_last() {
    assert_eq!(Simd::available().next(), Some(Fast::default().simd()));
    assert_eq!(Simd::available().last(), Some(Simd::Portable));
}

#[test]
fn a_set_can_be_forced_by_name_exactly_if_the_cpu_has_it() {
    for name in ["avx512", "avx2", "portable"] {
        let simd: Simd = name.to_uppercase().parse().unwrap();
        assert_eq!(simd.to_string(), name);
        let expected = Simd::available().find(|&had| had == simd).ok_or(SimdError::Missing(simd));
        assert_eq!(Fast::with_simd(simd).map(|fast| fast.simd()), expected);
    }
}

#[test]
fn an_unknown_word_is_quoted_beside_the_choices() {
    assert_eq!(
        "neon\n".parse::<Simd>().unwrap_err().to_string(),
        r#""neon\n" is not an instruction set; NINEFOLD_SIMD takes avx512, avx2 or portable"#
    );
}
