//! The binary, run as a user runs it.

#[cfg(unix)]
mod adapters;
#[cfg(unix)]
mod continuous_integration;
mod files;
mod generated_docs;
#[cfg(unix)]
mod outputs;
#[cfg(unix)]
mod own_programs;
mod pictures;
mod programs;
#[cfg(unix)]
mod replies;
#[cfg(unix)]
mod reports;
mod searches;
#[cfg(target_os = "linux")]
mod stopping;

use std::io::Write;
use std::path::{Path, PathBuf};
use std::process::{Command, Stdio};

use serde_json::Value;

const BINARY: &str = env!("CARGO_BIN_EXE_polychor");

fn repository() -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("..")
}

fn example(name: &str) -> String {
    repository().join(format!("examples/{name}.pchor")).display().to_string()
}

struct Ran {
    code: i32,
    out: String,
    err: String,
}

impl Ran {
    fn objects(&self) -> Vec<Value> {
        self.out
            .lines()
            .map(|line| serde_json::from_str(line).unwrap_or_else(|_| panic!("{}{}", self.out, self.err)))
            .collect()
    }

    fn json(&self) -> Value {
        let [object] = &self.objects()[..] else { panic!("expected one object: {}{}", self.out, self.err) };
        object.clone()
    }

    #[track_caller]
    fn expect(&self, code: i32, text: &str) {
        assert!(
            self.code == code && (self.out.contains(text) || self.err.contains(text)),
            "exit {}\n{}{}",
            self.code,
            self.out,
            self.err
        );
    }
}

/// An empty folder to run in.
struct Desk(tempfile::TempDir);

impl Desk {
    fn new() -> Desk {
        Desk(tempfile::tempdir().unwrap())
    }

    fn write(&self, name: &str, bytes: impl AsRef<[u8]>) {
        std::fs::write(self.0.path().join(name), bytes).unwrap();
    }

    fn read(&self, name: &str) -> String {
        std::fs::read_to_string(self.0.path().join(name)).unwrap()
    }

    fn command(&self, arguments: &[&str]) -> Command {
        let mut command = Command::new(BINARY);
        command
            .args(arguments)
            .current_dir(self.0.path())
            .stdin(Stdio::piped())
            .stdout(Stdio::piped())
            .stderr(Stdio::piped());
        command
    }

    fn run(&self, arguments: &[&str]) -> Ran {
        self.feed(arguments, "")
    }

    fn feed(&self, arguments: &[&str], input: &str) -> Ran {
        let mut child = self.command(arguments).spawn().unwrap();
        let _ = child.stdin.take().unwrap().write_all(input.as_bytes());
        finished(child)
    }
}

fn finished(child: std::process::Child) -> Ran {
    let output = child.wait_with_output().unwrap();
    Ran {
        code: output.status.code().unwrap_or(-1),
        out: String::from_utf8(output.stdout).unwrap(),
        err: String::from_utf8(output.stderr).unwrap(),
    }
}

const TWO_CASES: &str = "format: 1
cases:
  - id: good
    about: A literal at Zoë.
    rules: [Tint]
    origin: written
    operation: type
    program: |
      let x = 1@Zoë in
      x
    expect: {type: Int@Zoë}
  - id: bad
    about: An unbound variable.
    rules: [Tvar]
    origin: written
    operation: type
    program: x
    expect: {error: type}
";
