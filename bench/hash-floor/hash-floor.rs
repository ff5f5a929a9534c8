//! Hashes with Rolecall's parameters for the given seconds, with a reused buffer on each core, and prints the rate.

use std::{
    error::Error,
    time::{Duration, Instant},
};

use argon2::{Algorithm, Argon2, Block, Params, Version};

fn main() -> Result<(), Box<dyn Error>> {
    let span = Duration::from_secs(std::env::args().nth(1).ok_or("usage: hash-floor SECONDS")?.parse()?);
    let argon2 = Argon2::new(Algorithm::Argon2id, Version::V0x13, Params::new(19_456, 2, 1, None)?);
    let rate_of_one_core = || -> argon2::Result<f64> {
        let (mut memory, mut out) = (vec![Block::default(); 19_456], [0; 32]);
        let (started, mut hashes) = (Instant::now(), 0);
        while started.elapsed() < span {
            argon2.hash_password_into_with_memory(b"a phrase to hash", b"sixteen byte salt", &mut out, &mut memory)?;
            std::hint::black_box(out);
            hashes += 1;
        }
        Ok(f64::from(hashes) / started.elapsed().as_secs_f64())
    };
    let cores = std::thread::available_parallelism()?.get();
    let rate = std::thread::scope(|scope| {
        let threads: Vec<_> = (0..cores).map(|_| scope.spawn(rate_of_one_core)).collect();
        threads
            .into_iter()
            .map(|thread| Ok(thread.join().map_err(|_| "a thread panicked")??))
            .sum::<Result<f64, Box<dyn Error>>>()
    })?;
    println!("{rate}");
    Ok(())
}
