//! Functions of complex floats, by the formulas of Kahan's "Branch Cuts for Complex Elementary
//! Functions" (1987). The textbook ones overflow, or cancel to nothing, far from the origin.

use num_complex::Complex64;
use std::f64::consts::FRAC_PI_2;

/// Beyond this, `tanh` of a real is one to the last digit.
const TANH_IS_ONE: f64 = 20.0;
/// Beyond this, a square may overflow.
const HUGE: f64 = 1e150;

/// The algebraic root, which unlike the polar one is exact on perfect squares.
pub fn sqrt(z: Complex64) -> Complex64 {
    let larger = (z.norm() / 2.0 + z.re.abs() / 2.0).sqrt();
    if !larger.is_normal() {
        return z.sqrt();
    }
    let smaller = z.im.abs() / (2.0 * larger);
    let (real, imaginary) = if z.re >= 0.0 { (larger, smaller) } else { (smaller, larger) };
    Complex64::new(real, imaginary.copysign(z.im))
}

/// The roots of 1 − z and 1 + z, with the signs of zero that choose the side of a cut.
fn roots_beside_one(z: Complex64) -> (Complex64, Complex64) {
    (sqrt(Complex64::new(1.0 - z.re, -z.im)), sqrt(Complex64::new(1.0 + z.re, z.im)))
}

pub fn asin(z: Complex64) -> Complex64 {
    let (less, more) = roots_beside_one(z);
    Complex64::new(z.re.atan2((less * more).re), (less.conj() * more).im.asinh())
}

pub fn acos(z: Complex64) -> Complex64 {
    let (less, more) = roots_beside_one(z);
    Complex64::new(2.0 * less.re.atan2(more.re), (more.conj() * less).im.asinh())
}

pub fn acosh(z: Complex64) -> Complex64 {
    let angle = acos(z);
    Complex64::new(angle.im.abs(), angle.re.copysign(z.im))
}

pub fn tanh(z: Complex64) -> Complex64 {
    if z.re.abs() > TANH_IS_ONE {
        let fading = 2.0 * (2.0 * z.im).sin() * (-2.0 * z.re.abs()).exp();
        return Complex64::new(z.re.signum(), fading);
    }
    let (tangent, sine) = (z.im.tan(), z.re.sinh());
    let secant_squared = 1.0 + tangent * tangent;
    Complex64::new(secant_squared * z.re.cosh() * sine, tangent) / (1.0 + secant_squared * sine * sine)
}

pub fn atanh(z: Complex64) -> Complex64 {
    let (x, y) = (z.re.abs(), z.im);
    if x > HUGE || y.abs() > HUGE {
        return Complex64::new(z.re / z.norm() / z.norm(), FRAC_PI_2.copysign(y));
    }
    let to_one = (1.0 - x).hypot(y);
    let growth = 4.0 * x / to_one / to_one;
    let real = if growth.is_finite() { growth.ln_1p() / 4.0 } else { ((1.0 + x).ln() - to_one.ln()) / 2.0 };
    Complex64::new(real.copysign(z.re), (2.0 * y).atan2((1.0 - x) * (1.0 + x) - y * y) / 2.0)
}

pub fn asinh(z: Complex64) -> Complex64 {
    turned(asin, z)
}

pub fn tan(z: Complex64) -> Complex64 {
    turned(tanh, z)
}

pub fn atan(z: Complex64) -> Complex64 {
    // Scheme has each cut go on from the quadrant before it, anticlockwise.
    let is_on_cut = z.re == 0.0 && z.im.abs() > 1.0;
    turned(atanh, if is_on_cut { Complex64::new(0.0f64.copysign(z.im), z.im) } else { z })
}

/// f(iz)/i. Multiplying would lose the signs of zeros.
fn turned(function: fn(Complex64) -> Complex64, z: Complex64) -> Complex64 {
    let Complex64 { re, im } = function(Complex64::new(-z.im, z.re));
    Complex64::new(im, -re)
}
