import com.acme.k8s.javadsl.api.*;
import com.acme.k8s.javadsl.model.*;
import dev.scalaapi.runtime.*;
import dev.scalaapi.runtime.client.*;
import java.time.OffsetDateTime;
import java.util.*;
import java.util.stream.Collectors;

/** Each method tells what it saw, as its twin in Scala does. */
public class JavaKubernetesCalls {
    static Lease renew(CoordinationV1Api api, String name, String namespace, OffsetDateTime now) {
        Lease lease = api.readCoordinationV1NamespacedLease(name, namespace);
        LeaseSpec renewed = lease.getSpec().orElseThrow().toBuilder().renewTime(now).build();
        return api.replaceCoordinationV1NamespacedLease(name, namespace, lease.toBuilder().spec(renewed).build());
    }

    public static String pages(ClientConfig config, String namespace) {
        CoreV1Api api = CoreV1Api.create(config);
        List.of("a", "b", "c", "d", "e").forEach(name -> create(api, namespace, name));
        var pager = api.listCoreV1NamespacedConfigMapAll(
                namespace, new CoreV1Api.ListCoreV1NamespacedConfigMapOptions().limit(2L));
        List<String> seen = new ArrayList<>();
        pager.pages().forEach(page -> seen.add(names(page.items())));
        String position = pager.firstPage().next().orElseThrow();
        create(api, namespace, "f");
        return String.join(",", seen) + " " + names(pager.from(position).stream().toList()) + " "
                + names(pager.toListAsync().join());
    }

    public static String watch(ClientConfig config, String namespace) {
        CoreV1Api api = CoreV1Api.create(config);
        create(api, namespace, "old");
        ListMeta listed = api.listCoreV1NamespacedConfigMap(namespace).getMetadata().orElseThrow();
        List<String> seen = new ArrayList<>();
        try (var events = watch(api, namespace, listed.getResourceVersion().orElseThrow())) {
            create(api, namespace, "a");
            seen.add(told(events.next()));
            api.patchCoreV1NamespacedConfigMap("a", namespace, JsonValue.parse("{\"data\": {\"k\": \"\u00fc\"}}"));
            seen.add(told(events.next()));
            api.deleteCoreV1NamespacedConfigMap("a", namespace);
            seen.add(told(events.next()));
        }
        seen.add(refusal(() -> watch(api, namespace, "1").next()));
        return String.join(", ", seen);
    }

    public static String patch(ClientConfig config, String namespace) {
        CoreV1Api api = CoreV1Api.create(config);
        create(api, namespace, "a");
        CoreV1Api strategic = api.withConfig(each -> each.withRequestType("application/strategic-merge-patch+json"));
        return add(api, namespace, "x/1") + " " + add(strategic, namespace, "x/2") + " " + add(api, namespace, "x/3");
    }

    public static String failures(ClientConfig config, String namespace) {
        CoreV1Api api = CoreV1Api.create(config);
        create(api, namespace, "a");
        return String.join(
                ", ",
                refusal(() -> api.readCoreV1NamespacedConfigMap("b", namespace)),
                refusal(() -> create(api, namespace, "a")),
                refusal(() -> create(api, namespace, "Not a name")));
    }

    public static String lease(ClientConfig config, String namespace) {
        CoordinationV1Api api = CoordinationV1Api.create(config);
        LeaseSpec spec = LeaseSpec.builder().holderIdentity("me").acquireTime(at("00Z")).build();
        Lease first = api.createCoordinationV1NamespacedLease(
                namespace, Lease.builder().metadata(named("a")).spec(spec).build());
        String renewed = "";
        for (String seconds : List.of("05Z", "05.12Z", "05.123456789+01:00")) {
            spec = renew(api, "a", namespace, at(seconds)).getSpec().orElseThrow();
            renewed += " " + spec.getRenewTime().orElseThrow().toLocalTime();
        }
        return spec.getAcquireTime().orElseThrow().toLocalTime() + renewed + " "
                + refusal(() -> api.replaceCoordinationV1NamespacedLease("a", namespace, first));
    }

    private static OffsetDateTime at(String seconds) {
        return OffsetDateTime.parse("2030-01-02T03:04:" + seconds);
    }

    private static ItemStream<Watched<ConfigMap>> watch(CoreV1Api api, String namespace, String version) {
        return api.listCoreV1NamespacedConfigMapStreaming(
                namespace, new CoreV1Api.ListCoreV1NamespacedConfigMapOptions().resourceVersion(version));
    }

    private static String told(Watched<ConfigMap> event) {
        ConfigMap map = event.getObject();
        return event.getType() + " " + names(List.of(map)) + map.getData().map(data -> data.get("k")).orElse("");
    }

    private static String add(CoreV1Api api, String namespace, String finalizer) {
        JsonValue change = JsonValue.parse("{\"metadata\": {\"finalizers\": [\"" + finalizer + "\"]}}");
        ObjectMeta patched = api.patchCoreV1NamespacedConfigMap("a", namespace, change).getMetadata().orElseThrow();
        return String.join("+", new TreeSet<>(patched.getFinalizers().orElseThrow()));
    }

    private static void create(CoreV1Api api, String namespace, String name) {
        api.createCoreV1NamespacedConfigMap(namespace, ConfigMap.builder().metadata(named(name)).build());
    }

    private static ObjectMeta named(String name) {
        return ObjectMeta.builder().name(name).build();
    }

    private static String names(List<ConfigMap> maps) {
        return maps.stream()
                .map(map -> map.getMetadata().flatMap(ObjectMeta::getName).orElseThrow())
                .collect(Collectors.joining());
    }

    private static String refusal(Runnable call) {
        try {
            call.run();
            return "no refusal";
        } catch (ApiException e) {
            return e.status() + " " + e.error(Status.class).flatMap(Status::getReason).orElse(e.bodyText());
        }
    }
}
