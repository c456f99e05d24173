//! The page that plays back what strategies did.
