mod contents;
mod managing;
mod retries;
