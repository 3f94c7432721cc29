package org.pvcheck.cli;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pvcheck.CheckOptions;
import org.pvcheck.PvCheck;
import org.pvcheck.cli.Submissions.Submission;
import org.pvcheck.design.Design;
import org.pvcheck.render.Format;
import org.pvcheck.render.Paper;
import org.pvcheck.render.ReportStream;
import org.pvcheck.render.WaiverDraft;
import org.pvcheck.report.Report;
import org.pvcheck.report.Waiver;
import org.pvcheck.support.InvalidInputException;
import org.pvcheck.support.Place;
import org.pvcheck.waiver.Waivers;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** {@code pvcheck check}. */
@Command(
    description = "Check design files or folders.",
    exitCodeListHeading = "%nExit codes:%n",
    exitCodeList = {
      "0:compliant",
      "1:non-compliant",
      "2:bad usage, or a design that cannot be read",
      "3:incomplete: nothing failed, but a requirement could not be decided",
      "4:the rule pack is broken, or an internal error"
    })
final class CheckCommand implements Callable<Integer> {
  private final Terminal terminal;

  @Parameters(
      paramLabel = "PATH",
      arity = "1..*",
      description = "A design, a folder of designs, or - for standard input.")
  private List<String> paths = new ArrayList<>();

  @Option(
      names = {"-j", "--jurisdiction"},
      paramLabel = "ID",
      description =
          "Check in this jurisdiction, whatever the design names. Repeat it to see several side by side.")
  private List<String> jurisdictions = new ArrayList<>();

  @Option(
      names = {"-f", "--format"},
      paramLabel = "FORMAT",
      description =
          "${COMPLETION-CANDIDATES}. Default: by the extension of --output, or else text.")
  private @Nullable Format format;

  @Option(
      names = {"-o", "--output"},
      paramLabel = "FILE",
      description = "Write the report to this file.")
  private @Nullable Path output;

  @Option(
      names = "--paper",
      paramLabel = "SIZE",
      description = "letter or a4. Default: letter for a US design, or else a4.")
  private @Nullable Paper paper;

  @Mixin private WaiversOption waivers = new WaiversOption();

  @Option(
      names = "--draft-waivers",
      description = "In place of the report, print a waiver to fill in for each open finding.")
  private boolean draftWaivers;

  @Mixin private RequireOption require = new RequireOption();
  @Mixin private PackOption pack = new PackOption();
  @Mixin private LibraryOption library = new LibraryOption();

  @Option(names = "--strict", description = "Exit with 1 on a warning.")
  private boolean strict;

  @Option(
      names = {"-v", "--verbose"},
      description = "List every check and value.")
  private boolean verbose;

  private final Set<Waiver> unclaimed = new LinkedHashSet<>();
  private Exit exit = Exit.OK;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    Format chosen = chosenFormat();
    Waivers granted = waivers.read();
    CheckOptions base = CheckOptions.defaults().requiring(require.scopes()).waiving(granted);
    List<Submission> submissions = Submissions.of(paths, terminal.in(), library.reader());
    PvCheck checker = pack.load();
    jurisdictions.forEach(checker::rulebook);
    List<CheckOptions> runs =
        jurisdictions.isEmpty()
            ? List.of(base)
            : jurisdictions.stream().distinct().map(base::in).toList();
    OutputGuard guard = guard(submissions, checker);
    unclaimed.addAll(granted.all());

    boolean several = submissions.size() * runs.size() > 1;
    Destination.write(
        output,
        terminal,
        out -> {
          ReportStream stream =
              new ReportStream(chosen, several, verbose, output == null && terminal.colour(), out);
          Optional.ofNullable(paper).ifPresent(stream::printOn);
          boolean anyChecked = false;
          for (Submission submission : submissions) {
            List<Report> reports = check(submission, checker, runs, stream);
            if (!reports.isEmpty()) {
              anyChecked = true;
              guard.protect(reports.get(0).design());
              deliver(reports, stream, out);
            }
          }
          // A program that asked for JSON still wants the errors, unless they would replace a file.
          if (!anyChecked && output != null && (guard.replacesFile() || !isJson(chosen))) {
            throw new InvalidInputException(
                new Place(output.toString(), 0), "", "not written, as no design could be checked");
          }
          stream.finish();
        });
    unclaimed.stream()
        .map(w -> w.place() + ": unused waiver: no design called " + w.design() + " was checked")
        .distinct()
        .forEach(terminal::complain);
    return exit.code();
  }

  private Format chosenFormat() {
    Format chosen =
        Optional.ofNullable(format)
            .or(() -> Optional.ofNullable(output).flatMap(Format::ofFile))
            .orElse(Format.TEXT);
    if (draftWaivers && chosen != Format.TEXT) {
      throw badUsage("--draft-waivers", "writes YAML, so it does not go with " + chosen);
    }
    if (chosen == Format.PDF && output == null && terminal.interactive()) {
      throw badUsage("--format", "a PDF cannot be shown in a terminal; add -o report.pdf");
    }
    return chosen;
  }

  private OutputGuard guard(List<Submission> submissions, PvCheck checker) {
    OutputGuard guard = new OutputGuard(output);
    submissions.forEach(submission -> guard.protect(submission.source()));
    jurisdictions.forEach(guard::protect);
    waivers.file().map(Path::toString).ifPresent(guard::protect);
    guard.protect(checker.rulebooks().pack());
    if (draftWaivers && guard.replacesFile()) {
      throw badUsage("--draft-waivers", output + " exists and may hold waivers; name a new file");
    }
    return guard;
  }

  /** The design's reports, or none if it cannot be read. */
  private List<Report> check(
      Submission submission, PvCheck checker, List<CheckOptions> runs, ReportStream stream)
      throws IOException {
    try {
      Design design = submission.design().get();
      return runs.stream().map(options -> checker.check(design, options)).toList();
    } catch (InvalidInputException e) {
      terminal.complain(e.problems());
      if (!draftWaivers) {
        stream.addInvalid(submission.source(), e.problems());
      }
      exit = exit.or(Exit.INVALID);
      return List.of();
    }
  }

  private void deliver(List<Report> reports, ReportStream stream, OutputStream out)
      throws IOException {
    for (Report report : reports) {
      exit = exit.or(Exit.of(report, strict));
      report.waivers().forEach(use -> unclaimed.remove(use.waiver()));
      if (draftWaivers) {
        out.write(WaiverDraft.of(report).getBytes(StandardCharsets.UTF_8));
      }
    }
    if (!draftWaivers) {
      stream.add(reports);
    }
  }

  private static boolean isJson(Format format) {
    return format == Format.JSON || format == Format.JSONL;
  }

  private static InvalidInputException badUsage(String flag, String message) {
    return new InvalidInputException(new Place("pvcheck", 0), flag, message);
  }
}
