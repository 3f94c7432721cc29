package org.pvcheck;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** One run of a program as its own process. */
public record Launch(int exit, String out, String err) {
  public static final Path CHECKOUT = Path.of(System.getProperty("pvcheck.checkout"));

  /** Runs the checkout's launcher in the folder. */
  public static Launch pvcheck(Path folder, String... args)
      throws IOException, InterruptedException {
    return of(CHECKOUT.resolve("pvcheck"), folder, args);
  }

  /** Runs the program in the folder, in a locale that has no character beyond ASCII. */
  public static Launch of(Path program, Path folder, String... args)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(List.of(program.toString()));
    command.addAll(List.of(args));
    Path err = Files.createTempFile("pvcheck", ".err");
    ProcessBuilder builder =
        new ProcessBuilder(command).directory(folder.toFile()).redirectError(err.toFile());
    builder.environment().put("LC_ALL", "C");
    Process process = builder.start();
    process.getOutputStream().close();
    String out = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    Launch launch = new Launch(process.waitFor(), out, Files.readString(err));
    Files.delete(err);
    return launch;
  }
}
