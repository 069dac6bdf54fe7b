//! Whose habits a program expects, where implementations differ.

#[derive(Clone, Copy, Default, PartialEq)]
pub enum Dialect {
    /// Where R7RS is silent, this follows Guile.
    #[default]
    R7rs,
    /// A program that imports the libraries of R6RS, Chez Scheme or Guile.
    R6rs,
    Racket,
}

impl Dialect {
    pub fn is_racket(self) -> bool {
        self == Dialect::Racket
    }
}
