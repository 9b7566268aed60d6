//! Reads and writes users' files, for every part of polychor that does.
//!
//! A file is read in whichever Unicode encoding and line ends it was saved with, and is written whole or not at all.
//!
//! ```
//! use polychor_files::{FileLimits, read, write};
//!
//! let folder = tempfile::tempdir()?;
//! let path = folder.path().join("from-windows.pchor");
//! write(&path, "\u{feff}5@Alice\r\n")?;
//! assert_eq!(read(&path, FileLimits::default())?, "5@Alice\n");
//! # Ok::<(), Box<dyn std::error::Error>>(())
//! ```

mod error;
mod reading;
mod writing;

pub use error::FileError;
pub use reading::{FileLimits, read};
pub use writing::{is_open_stream, write};
