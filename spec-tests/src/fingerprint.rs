//! Short names for texts.

/// FNV-1a. Ids are made with it and are permanent, so it cannot be a hasher that may change.
#[doc(hidden)]
pub fn fingerprint(bytes: impl AsRef<[u8]>) -> u32 {
    bytes.as_ref().iter().fold(0x811c_9dc5, |hash, &byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193))
}
