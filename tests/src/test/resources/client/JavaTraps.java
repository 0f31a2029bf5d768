import dev.scalaapi.runtime.Binary;
import dev.scalaapi.runtime.client.ApiException;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.util.List;
import successes.javadsl.model.Fault;
import successes.javadsl.model.OrderReportResult;

public final class JavaTraps {
    private JavaTraps() {}

    public static void dateTimeParameters(String url) {
        var options = new dates.javadsl.api.DefaultApi.NextShiftOptions().day(LocalDate.of(2020, 1, 2));
        dates.javadsl.api.DefaultApi.create(url).nextShift(OffsetDateTime.parse("2020-01-02T03:04+02:00"), options);
    }

    public static void deepObjectQuery(String url) {
        var span = deep.javadsl.model.Span.builder().min(2).unit("cm").build();
        deep.javadsl.api.DefaultApi.create(url).findPlanks(new deep.javadsl.api.DefaultApi.FindPlanksOptions().size(span));
    }

    public static void dollarNames(String url) {
        var options = new dollars.javadsl.api.DefaultApi.ListRowsOptions().dollarLimit(1).limit("a");
        dollars.javadsl.api.DefaultApi.create(url).listRows(options);
    }

    public static void keywordParameters(String url) {
        var options = new keywords.javadsl.api.DefaultApi.ImportOptions().given("b").static_("c");
        keywords.javadsl.api.DefaultApi.create(url).import_("b1", "a", options);
    }

    public static void multipartFileList(String url) {
        var scans = List.of(Binary.of(new byte[] {0, -1, 13, 10}).withFileName("a.png"), Binary.utf8("second"));
        files.javadsl.api.DefaultApi.create(url).uploadScansAsync("trip", scans).join();
    }

    public static void optionalHeaders(String url) {
        var options = new headers.javadsl.api.DefaultApi.PingOptions().xAttempt(3).xLabel(null);
        headers.javadsl.api.DefaultApi.create(url).ping(options);
    }

    public static void pathValueEncoding(String url) {
        paths.javadsl.api.DefaultApi.create(url).countShelf("a b/c?d%");
    }

    public static void queryCollectionFormats(String url) {
        List<String> ab = List.of("a", "b");
        var options = new formats.javadsl.api.DefaultApi.FindSamplesOptions();
        formats.javadsl.api.DefaultApi.create(url).findSamples(options.plain(ab).spaced(ab).piped(ab).tabbed(ab).repeated(ab));
    }

    public static String twoSuccessBodies(String url) {
        try {
            OrderReportResult result = successes.javadsl.api.DefaultApi.create(url).orderReport();
            return result instanceof OrderReportResult.Ok ok
                    ? "report " + ok.getValue().getPages()
                    : "ticket " + ((OrderReportResult.Accepted) result).getValue().getQueue();
        } catch (ApiException e) {
            return "fault " + e.status() + " " + e.error(Fault.class).orElseThrow().getReason();
        }
    }
}
