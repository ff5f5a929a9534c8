//! Argon2's working memory, which each hashing thread reuses.

use argon2::{Argon2, Block};

pub const MEMORY_KIB: u32 = 19_456;
const BLOCKS: usize = MEMORY_KIB as usize;
/// Above glibc's largest mmap threshold, so that freeing gives the memory back to the system.
/// Only the blocks in use are ever touched.
const RESERVED_BLOCKS: usize = 33 << 10;

#[derive(Default)]
pub struct Workspace(Vec<Block>);

impl Workspace {
    pub fn run(&mut self, argon2: &Argon2<'_>, password: &str, salt: &[u8], out: &mut [u8]) -> argon2::Result<()> {
        let blocks = argon2.params().block_count();
        if blocks > BLOCKS {
            return argon2.hash_password_into(password.as_bytes(), salt, out);
        }
        if self.0.is_empty() {
            self.0.reserve_exact(RESERVED_BLOCKS);
            #[cfg(target_os = "linux")]
            self.ask_for_huge_pages();
            self.0.resize(BLOCKS, Block::default());
        }
        argon2.hash_password_into_with_memory(password.as_bytes(), salt, out, &mut self.0[..blocks])
    }

    /// Argon2 jumps all over its memory, so fewer pages make it about a sixth faster.
    #[cfg(target_os = "linux")]
    #[expect(unsafe_code, reason = "madvise has no safe form")]
    fn ask_for_huge_pages(&mut self) {
        const PAGE: usize = 64 << 10;
        let start = self.0.as_mut_ptr().cast::<u8>();
        let first_page = start.wrapping_add(start.addr().next_multiple_of(PAGE) - start.addr());
        // SAFETY: the range lies inside the reserved allocation, and this advice changes no contents.
        _ = unsafe { rustix::mm::madvise(first_page.cast(), BLOCKS * Block::SIZE, rustix::mm::Advice::LinuxHugepage) };
    }
}
