//! `&`, `|`, `^` and `!` for the lane types that wrap a CPU's vector.

/// Takes the type, and its intrinsics for AND, OR and XOR.
macro_rules! bit_operators {
    ($vector:ty: $and:ident, $or:ident, $xor:ident) => {
        bit_operators!($vector, BitAnd::bitand, $and);
        bit_operators!($vector, BitOr::bitor, $or);
        bit_operators!($vector, BitXor::bitxor, $xor);

        impl std::ops::Not for $vector {
            type Output = Self;

            #[inline]
            fn not(self) -> Self {
                self ^ Self::splat(u32::MAX)
            }
        }
    };
    ($vector:ty, $trait:ident::$method:ident, $intrinsic:ident) => {
        impl std::ops::$trait for $vector {
            type Output = Self;

            #[inline]
            fn $method(self, other: Self) -> Self {
                // SAFETY: a lane type is used only on a CPU that has its instruction set.
                Self(unsafe { $intrinsic(self.0, other.0) })
            }
        }
    };
}

pub(super) use bit_operators;
