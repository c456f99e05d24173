//! The computer that times were taken on.

use std::num::NonZeroUsize;
use std::{env, fmt, fs, thread};

use serde::{Deserialize, Serialize};

/// The computer that times were taken on.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Machine {
    /// Its name on the network, where the system tells it.
    pub host: Option<String>,
    /// The processor's model, where the system tells it.
    pub cpu: Option<String>,
    /// The number of threads that can run at once.
    pub cores: usize,
    /// The operating system, such as `linux`.
    pub os: String,
    /// The instruction set, such as `x86_64`.
    pub arch: String,
}

impl Machine {
    /// The computer that this program runs on.
    pub fn this() -> Self {
        Self {
            host: host(),
            cpu: cpu(),
            cores: thread::available_parallelism().map_or(1, NonZeroUsize::get),
            os: env::consts::OS.to_owned(),
            arch: env::consts::ARCH.to_owned(),
        }
    }
}

impl fmt::Display for Machine {
    fn fmt(&self, f: &mut fmt::Formatter<'_>) -> fmt::Result {
        if let Some(cpu) = &self.cpu {
            write!(f, "{cpu}, ")?;
        }
        let plural = if self.cores == 1 { "" } else { "s" };
        write!(f, "{} core{plural}, {} on {}", self.cores, self.os, self.arch)
    }
}

fn host() -> Option<String> {
    let name = fs::read_to_string("/proc/sys/kernel/hostname").ok();
    name.or_else(|| env::var("COMPUTERNAME").ok()).map(|name| name.trim().to_owned())
}

fn cpu() -> Option<String> {
    let info = fs::read_to_string("/proc/cpuinfo").ok()?;
    let (_, model) = info.lines().find(|line| line.starts_with("model name"))?.split_once(':')?;
    Some(model.trim().to_owned())
}
