package org.camwright.internal.cli.folder;

import java.io.IOException;
import java.io.InterruptedIOException;
import java.nio.channels.FileChannel;
import java.nio.channels.OverlappingFileLockException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.locks.Lock;
import java.util.concurrent.locks.ReentrantLock;
import java.util.stream.Stream;

/**
 * The sole right to write in a folder, among all of Camwright's threads and processes. The system
 * takes it back from a process that is killed.
 *
 * <p>It is a lock on an empty hidden file, which its holder removes. A waiter may therefore come to
 * lock a file that has lost its name, and must then try again. A disk that has no locks, as some
 * network shares have not, leaves only the threads of one process kept apart.
 */
final class FolderLock implements AutoCloseable {
  private static final String NAME = ".camwright.lock";

  /** Far longer than any writing takes, so that only a stopped process is given up on. */
  private static final Duration PATIENCE = Duration.ofMinutes(2);

  private static final long RETRY_MILLISECONDS = 5;

  /** The system's lock belongs to a whole process, so its threads first take one of these. */
  private static final List<ReentrantLock> TURNS =
      Stream.generate(ReentrantLock::new).limit(64).toList();

  private final Path file;
  private final Lock turn;

  /** All stay open to the end, since closing any channel to a file drops the lock on it. */
  private final List<FileChannel> channels = new ArrayList<>();

  private boolean exclusive;

  /** Waits for the lock. The folder is given by its real path. */
  FolderLock(Path folder) throws IOException {
    this.file = folder.resolve(NAME);
    this.turn = TURNS.get(Math.floorMod(folder.hashCode(), TURNS.size()));
    turn.lock();
    try {
      await();
    } catch (IOException | RuntimeException e) {
      closeChannels();
      turn.unlock();
      throw e;
    }
  }

  /** Returns whether other processes are kept out too. */
  boolean isExclusive() {
    return exclusive;
  }

  private void await() throws IOException {
    long start = System.nanoTime();
    while (!take()) {
      closeChannels();
      if (System.nanoTime() - start > PATIENCE.toNanos()) {
        throw new WriteFault(
            "another Camwright has long held "
                + file
                + ". Let it finish or end it; if none is running, remove that file");
      }
      try {
        Thread.sleep(RETRY_MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new InterruptedIOException("the wait for another build was interrupted");
      }
    }
  }

  private boolean take() throws IOException {
    FileChannel channel;
    try {
      channel = open();
    } catch (AccessDeniedException e) {
      // The folder can be written to, so this is the lock of another user's build.
      if (Files.isWritable(file.resolveSibling("."))) {
        return false;
      }
      throw e;
    }
    try {
      if (channel.tryLock() == null) {
        return false;
      }
    } catch (OverlappingFileLockException e) {
      return false;
    } catch (IOException noLocksOnThisDisk) {
      return true;
    }
    exclusive = stillHasItsName();
    return exclusive;
  }

  /** Java refuses a second lock on a file just if it is the very file that it has locked. */
  private boolean stillHasItsName() throws IOException {
    try {
      open().tryLock();
      return false;
    } catch (AccessDeniedException e) {
      return false;
    } catch (OverlappingFileLockException e) {
      return true;
    }
  }

  private FileChannel open() throws IOException {
    FileChannel channel =
        FileChannel.open(
            file, StandardOpenOption.CREATE, StandardOpenOption.WRITE, LinkOption.NOFOLLOW_LINKS);
    channels.add(channel);
    return channel;
  }

  private void closeChannels() {
    for (FileChannel channel : channels) {
      try {
        channel.close();
      } catch (IOException e) {
        // Nothing was written to it, and the system drops the lock regardless.
      }
    }
    channels.clear();
  }

  @Override
  public void close() {
    try {
      if (Files.size(file) == 0) {
        Files.delete(file);
      }
    } catch (IOException e) {
      // A lock file that stays is taken over by the next build.
    } finally {
      closeChannels();
      turn.unlock();
    }
  }
}
