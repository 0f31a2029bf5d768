import com.acme.demo.javadsl.api.*;
import com.acme.demo.javadsl.model.*;
import dev.scalaapi.runtime.client.ApiException;
import java.time.OffsetDateTime;
import java.util.List;
import java.util.Map;
import java.util.UUID;

public final class JavaAlertmanagerCalls {
    private JavaAlertmanagerCalls() {}

    public static String run(String url) {
        AlertApi alerts = AlertApi.create(url);
        SilenceApi silences = SilenceApi.create(url);
        OffsetDateTime now = OffsetDateTime.now();
        List<String> mine = List.of("alertname=\"from java & co\"");

        alerts.postAlerts(List.of(PostableAlert.builder().labels(Map.of("alertname", "from java & co")).build()));
        PostableSilence silence = PostableSilence.builder()
                .matchers(List.of(Matcher.builder().name("alertname").value("from java & co").isRegex(false).build()))
                .startsAt(now)
                .endsAt(now.plusHours(1))
                .createdBy("me")
                .comment("hush")
                .build();
        UUID id = UUID.fromString(silences.postSilences(silence).getSilenceID().orElseThrow());
        GettableAlert alert = alerts.getAlerts(new AlertApi.GetAlertsOptions().filter(mine)).get(0);
        var groups = AlertgroupApi.create(url).getAlertGroupsAsync(new AlertgroupApi.GetAlertGroupsOptions().filter(mine)).join();
        silences.deleteSilence(id);

        return GeneralApi.create(url).getStatus().getCluster().getStatus().getValue()
                + " " + ReceiverApi.create(url).getReceivers().get(0).getName()
                + " " + alert.getStatus().getState().getValue()
                + " " + groups.size()
                + " " + silences.getSilence(id).getStatus().getState().getValue()
                + " " + refusal(alerts);
    }

    private static String refusal(AlertApi alerts) {
        try {
            return alerts.getAlerts(new AlertApi.GetAlertsOptions().filter(List.of("="))).toString();
        } catch (ApiException e) {
            return e.error(String.class).map(reason -> String.valueOf(e.status())).orElse("no model");
        }
    }
}
