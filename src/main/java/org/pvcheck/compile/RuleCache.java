package org.pvcheck.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.DataInputStream;
import java.io.DataOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.nio.file.attribute.PosixFilePermission;
import java.nio.file.attribute.PosixFilePermissions;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.zip.CRC32;
import org.pvcheck.facts.Subject;
import org.pvcheck.facts.Value;
import org.pvcheck.rule.Calculate;
import org.pvcheck.rule.Calculation;
import org.pvcheck.rule.Check;
import org.pvcheck.rule.Requirement;
import org.pvcheck.support.Digest;
import org.pvcheck.support.Disk;
import org.pvcheck.support.Lazy;
import org.pvcheck.support.Resources;

/** Compiled rules on disk. Whatever is wrong with the cache costs time, and nothing else. */
public final class RuleCache {
  private static final int CHECKSUM_BYTES = Long.BYTES;

  /** The classes that compiled rules link against; a change to one makes them stale. */
  private static final List<Class<?>> LINKED =
      List.of(
          Subject.class,
          Value.class,
          Check.class,
          Requirement.class,
          Calculate.class,
          Calculation.class,
          DrlCompiler.class);

  private static final Lazy<String> PROGRAM = new Lazy<>(RuleCache::programDigest);

  private final Path folder;

  public RuleCache(Path folder) {
    this.folder = folder;
  }

  /** The cache in {@code PVCHECK_CACHE}, or else in the user's cache folder. */
  public static RuleCache ofUser() {
    return new RuleCache(
        folderIn("PVCHECK_CACHE")
            .or(
                () ->
                    folderIn("XDG_CACHE_HOME")
                        .or(() -> folderIn("LOCALAPPDATA"))
                        .map(base -> base.resolve("pvcheck")))
            .orElseGet(
                () ->
                    folderIn("HOME")
                        .orElse(Path.of(System.getProperty("user.home")))
                        .resolve(".cache/pvcheck")));
  }

  /** What is made from these sources, from disk if it is there. */
  Map<String, byte[]> get(Map<String, byte[]> sources, Supplier<Map<String, byte[]>> maker) {
    String key = Digest.of((PROGRAM.get() + Digest.of(sources)).getBytes(StandardCharsets.UTF_8));
    return read(key)
        .orElseGet(
            () -> {
              Map<String, byte[]> made = maker.get();
              write(key, made);
              return made;
            });
  }

  private Optional<Map<String, byte[]>> read(String key) {
    try {
      return isPrivate() ? unpack(key, Files.readAllBytes(folder.resolve(key))) : Optional.empty();
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  private boolean write(String key, Map<String, byte[]> entries) {
    try {
      if (folder.getFileSystem().supportedFileAttributeViews().contains("posix")) {
        Files.createDirectories(
            folder,
            PosixFilePermissions.asFileAttribute(PosixFilePermissions.fromString("rwx------")));
      } else {
        Files.createDirectories(folder);
      }
      byte[] packed = pack(key, entries);
      Disk.replace(folder.resolve(key), out -> out.write(packed));
      return true;
    } catch (IOException readOnly) {
      return false;
    }
  }

  // The cache holds code, so a folder that others can write to is never read.
  private boolean isPrivate() throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(folder, PosixFileAttributeView.class);
    if (view == null) {
      return true;
    }
    PosixFileAttributes attributes = view.readAttributes();
    return attributes.owner().getName().equals(System.getProperty("user.name"))
        && !attributes.permissions().contains(PosixFilePermission.GROUP_WRITE)
        && !attributes.permissions().contains(PosixFilePermission.OTHERS_WRITE);
  }

  private static byte[] pack(String key, Map<String, byte[]> entries) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    DataOutputStream out = new DataOutputStream(bytes);
    out.writeUTF(key);
    for (Map.Entry<String, byte[]> entry : entries.entrySet()) {
      out.writeUTF(entry.getKey());
      out.writeInt(entry.getValue().length);
      out.write(entry.getValue());
    }
    out.writeLong(checksum(bytes.toByteArray(), bytes.size()));
    return bytes.toByteArray();
  }

  private static Optional<Map<String, byte[]>> unpack(String key, byte[] bytes) throws IOException {
    int length = bytes.length - CHECKSUM_BYTES;
    if (length < 0 || ByteBuffer.wrap(bytes).getLong(length) != checksum(bytes, length)) {
      return Optional.empty();
    }
    DataInputStream in = new DataInputStream(new ByteArrayInputStream(bytes, 0, length));
    if (!in.readUTF().equals(key)) {
      return Optional.empty();
    }
    Map<String, byte[]> entries = new HashMap<>();
    while (in.available() > 0) {
      entries.put(in.readUTF(), in.readNBytes(in.readInt()));
    }
    return Optional.of(entries);
  }

  private static long checksum(byte[] bytes, int length) {
    CRC32 checksum = new CRC32();
    checksum.update(bytes, 0, length);
    return checksum.getValue();
  }

  private static Optional<Path> folderIn(String variable) {
    return Optional.ofNullable(System.getenv(variable))
        .filter(name -> !name.isEmpty())
        .map(Path::of);
  }

  private static String programDigest() {
    Map<String, byte[]> parts = new HashMap<>();
    Stream.concat(LINKED.stream(), Arrays.stream(Subject.class.getPermittedSubclasses()))
        .map(type -> type.getName().replace('.', '/') + ".class")
        .forEach(name -> parts.put(name, Resources.bytes(name)));
    return Digest.of(parts) + Resources.version() + Runtime.version().feature();
  }
}
