//! A child process together with whatever it starts, so that all of them can be ended at once.

use std::io;
use std::process::Command;

use process_wrap::std::{ChildWrapper, CommandWrap};

/// On Unix this is a process group. On Windows it is a job, which the system also ends when this program does.
pub(super) struct Family {
    pub(super) child: Box<dyn ChildWrapper>,
    #[cfg(unix)]
    watchdog: Option<std::process::Child>,
}

impl Family {
    pub(super) fn spawn(command: Command) -> io::Result<Family> {
        let mut command = CommandWrap::from(command);
        #[cfg(unix)]
        command.wrap(process_wrap::std::ProcessGroup::leader());
        #[cfg(windows)]
        command.wrap(process_wrap::std::JobObject).wrap(process_wrap::std::KillOnDrop);
        let child = command.spawn()?;
        Ok(Family {
            #[cfg(unix)]
            watchdog: watchdog(child.id()),
            child,
        })
    }

    /// A failure means that they have ended already.
    pub(super) fn end(mut self) {
        let _ = self.child.start_kill();
        #[cfg(unix)]
        if let Some(mut watchdog) = self.watchdog {
            let _ = watchdog.kill();
            let _ = watchdog.wait();
        }
        let _ = self.child.wait();
    }
}

/// Unix does not end a group when this program is killed. So, where there is a shell, one waits for its input to close,
/// which it does however this program ends, and then kills the group.
#[cfg(unix)]
fn watchdog(group: u32) -> Option<std::process::Child> {
    use std::os::unix::process::CommandExt;
    use std::process::Stdio;

    let mut shell = Command::new("/bin/sh");
    shell.args(["-c", "read _; kill -s KILL -- \"-$0\"", &group.to_string()]).process_group(0);
    shell.stdin(Stdio::piped()).stdout(Stdio::null()).stderr(Stdio::null()).spawn().ok()
}
