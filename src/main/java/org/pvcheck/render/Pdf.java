package org.pvcheck.render;

import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FSFontUseCase;
import com.openhtmltopdf.outputdevice.helper.BaseRendererBuilder.FontStyle;
import com.openhtmltopdf.pdfboxout.PdfRendererBuilder;
import com.openhtmltopdf.svgsupport.BatikSVGDrawer;
import com.openhtmltopdf.util.XRLog;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.fontbox.ttf.CmapLookup;
import org.apache.fontbox.ttf.TTFParser;
import org.apache.fontbox.ttf.TrueTypeFont;
import org.apache.pdfbox.io.RandomAccessReadBuffer;
import org.pvcheck.support.Resources;

/** Lays the HTML report out on pages, with its fonts embedded. */
final class Pdf {
  private static final String FONTS = "net/sf/jasperreports/fonts/dejavu/";
  private static final Map<Integer, byte[]> FONT_BY_WEIGHT =
      new TreeMap<>(
          Map.of(
              400, Resources.bytes(FONTS + "DejaVuSansCondensed.ttf"),
              700, Resources.bytes(FONTS + "DejaVuSansCondensed-Bold.ttf")));
  private static final List<CmapLookup> GLYPHS =
      FONT_BY_WEIGHT.values().stream().map(Pdf::glyphs).toList();

  static {
    XRLog.setLoggingEnabled(false);
    // The charts are drawn through AWT, which would otherwise look for a display.
    System.getProperties().putIfAbsent("java.awt.headless", "true");
  }

  private Pdf() {}

  /** False also for invisible characters, and for scripts that would come out backwards. */
  static boolean canDraw(int c) {
    byte direction = Character.getDirectionality(c);
    return direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT
        && direction != Character.DIRECTIONALITY_RIGHT_TO_LEFT_ARABIC
        && Character.getType(c) != Character.FORMAT
        && GLYPHS.stream().allMatch(font -> font.getGlyphId(c) != 0);
  }

  static void write(String html, OutputStream out) throws IOException {
    // The library closes the stream that it is given.
    ByteArrayOutputStream pdf = new ByteArrayOutputStream();
    PdfRendererBuilder builder = new PdfRendererBuilder();
    FONT_BY_WEIGHT.forEach(
        (weight, font) ->
            builder.useFont(
                () -> new ByteArrayInputStream(font),
                "DejaVu Sans Condensed",
                weight,
                FontStyle.NORMAL,
                true,
                EnumSet.of(FSFontUseCase.DOCUMENT, FSFontUseCase.SVG)));
    builder
        .useSVGDrawer(new BatikSVGDrawer())
        .useUriResolver((base, uri) -> null)
        .withProducer("pvcheck " + Resources.version())
        .withHtmlContent(html, null)
        .toStream(pdf)
        .run();
    pdf.writeTo(out);
  }

  private static CmapLookup glyphs(byte[] file) {
    try (TrueTypeFont font = new TTFParser().parse(new RandomAccessReadBuffer(file))) {
      return font.getUnicodeCmapLookup();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}
