//! The numeric tower, as Rust values.

use dashu_int::IBig;
use dashu_ratio::RBig;

#[derive(Clone, Debug, PartialEq)]
pub enum Number {
    Integer(IBig),
    Ratio(RBig),
    Float(f64),
}
