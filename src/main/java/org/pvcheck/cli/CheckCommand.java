package org.pvcheck.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.pvcheck.CheckOptions;
import org.pvcheck.PvCheck;
import org.pvcheck.cli.Submissions.Submission;
import org.pvcheck.design.Design;
import org.pvcheck.render.Format;
import org.pvcheck.render.ReportStream;
import org.pvcheck.report.Report;
import org.pvcheck.support.InvalidInputException;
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
      description = "Check in this jurisdiction, whatever the design names. Repeatable.")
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

  @Mixin private RequireOption require = new RequireOption();
  @Mixin private PackOption pack = new PackOption();
  @Mixin private LibraryOption library = new LibraryOption();

  @Option(names = "--strict", description = "Exit with 1 on a warning.")
  private boolean strict;

  @Option(
      names = {"-v", "--verbose"},
      description = "List every check and value.")
  private boolean verbose;

  private Exit exit = Exit.OK;

  CheckCommand(Terminal terminal) {
    this.terminal = terminal;
  }

  @Override
  public Integer call() throws IOException {
    CheckOptions base = CheckOptions.defaults().requiring(require.scopes());
    List<Submission> submissions = Submissions.of(paths, terminal.in(), library.reader());
    PvCheck checker = pack.load();
    jurisdictions.forEach(checker::rulebook);
    List<CheckOptions> runs =
        jurisdictions.isEmpty() ? List.of(base) : jurisdictions.stream().map(base::in).toList();
    Format chosen =
        Optional.ofNullable(format)
            .or(() -> Optional.ofNullable(output).flatMap(Format::ofFile))
            .orElse(Format.TEXT);
    boolean several = submissions.size() * runs.size() > 1;
    Destination.write(
        output,
        terminal,
        out -> {
          ReportStream stream =
              new ReportStream(chosen, several, verbose, output == null && terminal.colour(), out);
          for (Submission submission : submissions) {
            check(submission, checker, runs, stream);
          }
          stream.finish();
        });
    return exit.code();
  }

  private void check(
      Submission submission, PvCheck checker, List<CheckOptions> runs, ReportStream stream)
      throws IOException {
    try {
      Design design = submission.design().get();
      for (CheckOptions options : runs) {
        Report report = checker.check(design, options);
        stream.add(report);
        exit = exit.or(Exit.of(report, strict));
      }
    } catch (InvalidInputException e) {
      terminal.complain(e.problems());
      stream.addInvalid(submission.source(), e.problems());
      exit = exit.or(Exit.INVALID);
    }
  }
}
