import com.acme.plans.javadsl.api.PlanApi;
import com.acme.plans.javadsl.model.ListPlansArguments;
import com.acme.plans.javadsl.model.ListPlansHeaders;
import com.acme.plans.javadsl.model.Plan;
import dev.scalaapi.runtime.client.ClientConfig;
import dev.scalaapi.runtime.client.Credentials;
import java.util.stream.Collectors;

public final class JavaPlanCalls {
    private JavaPlanCalls() {}

    public static String typedHeaders(String url) {
        var response = PlanApi.create(url).listPlansWithResponseAsync("ann").join();
        ListPlansHeaders headers = response.typedHeaders();
        return response.status() + " " + response.body().get(0).getName() + " " + headers.getXTotal().orElseThrow() + " "
                + headers.getXTags().orElseThrow().get(1) + " " + headers.getLastModified().orElseThrow();
    }

    public static String requestObject(String url) {
        var request = ListPlansArguments.builder().owner("ann").limit(5).build();
        return PlanApi.create(url).listPlans(request).get(0).getName();
    }

    public static String save(String url) {
        ClientConfig config = ClientConfig.defaults().withCredentials(Credentials.apiKey("k"));
        Plan plan = Plan.builder().name("gold").id(1L).build();
        return String.valueOf(PlanApi.create(url, config).savePlanWithResponse(plan).status());
    }

    public static String events(String url) {
        return PlanApi.create(url).watchPlans().stream().map(event -> event.data().getName()).collect(Collectors.joining(","));
    }

    public static String badArgument(String url) {
        return PlanApi.create(url).listPlansAsync((String) null).handle((plans, fault) -> fault.getMessage()).join();
    }
}
