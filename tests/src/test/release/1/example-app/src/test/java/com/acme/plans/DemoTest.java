package com.acme.plans;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;

class DemoTest {
    @Test
    void bothClientsReachBothServices() {
        List<String> lines = new ArrayList<>();

        Demo.run(lines::add);

        assertThat(String.join("\n", lines))
                .contains(
                        "Scala client, plans: 1 group starter plan, 3 group unlimited plan",
                        "\"status\":\"active\",\"payment\":{\"kind\":\"Card\",\"last4\":\"4242\"}",
                        "Scala client, refused with 400",
                        "$.payment.last4",
                        "Java client, plan: 1 group starter plan at 4.99",
                        "Java client, subscribed, and now cancelled",
                        "Java client, refused with 404: {\"message\":\"there is no plan gold\"}");
    }
}
