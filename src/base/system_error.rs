//! The system's errors, as messages give them.

/// Reads as "No such file or directory", with no error number after it.
pub fn reason(error: &std::io::Error) -> String {
    error.to_string().split(" (os error").next().unwrap_or_default().into()
}
