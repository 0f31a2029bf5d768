package com.acme.plans;

import com.acme.plans.javadsl.api.PlanApi;
import com.acme.plans.javadsl.api.SubscriptionApi;
import com.acme.plans.javadsl.model.Order;
import com.acme.plans.javadsl.model.Plan;
import com.acme.plans.javadsl.model.Subscription;
import com.acme.plans.javadsl.model.Wallet;
import dev.scalaapi.runtime.client.ApiException;
import dev.scalaapi.runtime.client.ClientConfig;
import java.util.function.Consumer;

/** The demo's calls through the Java clients. */
final class JavaTour {
    private JavaTour() {}

    static void run(ClientConfig config, Consumer<String> say) {
        PlanApi plans = PlanApi.create(config);
        SubscriptionApi subscriptions = SubscriptionApi.create(config);

        Plan plan = plans.getPlan("solo");
        say.accept("plan: " + plan.getName() + " at " + plan.getPrice());

        Wallet wallet = Wallet.builder().kind("Wallet").psp(Wallet.Psp.APPLE).build();
        Subscription subscription = subscriptions.subscribe(
                Order.builder().planId(plan.getId()).payment(wallet).build());
        subscriptions.cancelSubscription(subscription.getId());
        say.accept("subscribed, and now "
                + subscriptions.getSubscription(subscription.getId()).getStatus());

        try {
            plans.getPlan("gold");
        } catch (ApiException e) {
            say.accept("refused with " + e.status() + ": " + e.bodyText());
        }
    }
}
