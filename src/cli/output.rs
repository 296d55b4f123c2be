//! Where a table goes.

use std::fs::File;
use std::io::{self, BufWriter, Write};
use std::path::Path;

use super::Failure;

/// A file that begins with `start`, or else standard output, which scripts know without it.
pub(super) fn open(file: Option<&Path>, start: &str) -> Result<Box<dyn Write>, Failure> {
    let Some(path) = file.filter(|&path| path != Path::new("-")) else {
        return Ok(Box::new(BufWriter::new(io::stdout())));
    };
    let file =
        File::create(path).map_err(|error| Failure::Refused(format!("cannot write {}: {error}", path.display())))?;
    let mut out = BufWriter::new(file);
    out.write_all(start.as_bytes())?;
    Ok(Box::new(out))
}
