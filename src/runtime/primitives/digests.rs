//! Digests of bytes, for `file/md5` and `file/sha1`.

use super::bytevectors::expect_bytes;
use crate::machine::{Primitive, primitives};

pub const PRIMITIVES: &[Primitive] = primitives! {
    /// The 16 bytes of the MD5 digest.
    "(%md5 bytes)" => |cx, args| {
        let bytes = expect_bytes(args[0])?;
        cx.burn(bytes.len() / 16)?;
        Ok(cx.heap.bytes(&md5::compute(bytes).0))
    },
    /// The 32 bytes of the SHA-256 digest.
    "(%sha256 bytes)" => |cx, args| {
        let bytes = expect_bytes(args[0])?;
        cx.burn(bytes.len() / 16)?;
        Ok(cx.heap.bytes(&<sha2::Sha256 as sha2::Digest>::digest(bytes)))
    },
    /// The 20 bytes of the SHA-1 digest.
    "(%sha1 bytes)" => |cx, args| {
        let bytes = expect_bytes(args[0])?;
        cx.burn(bytes.len() / 16)?;
        Ok(cx.heap.bytes(&sha1_smol::Sha1::from(bytes).digest().bytes()))
    },
};
