package com.acme.plans;

import com.acme.plans.javadsl.model.Fault;
import com.acme.plans.javadsl.model.Order;
import com.acme.plans.javadsl.model.Plan;
import com.acme.plans.javadsl.model.Status;
import com.acme.plans.javadsl.model.SubscribeHeaders;
import com.acme.plans.javadsl.model.Subscription;
import com.acme.plans.javadsl.server.SubscriptionService;
import dev.scalaapi.runtime.server.RequestContext;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.ZoneOffset;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;

/** The tag "subscription", in Java. The generated mains find it by its name. */
public final class SubscriptionServiceImpl implements SubscriptionService {
    private final Map<UUID, Subscription> subscriptions = new ConcurrentHashMap<>();

    @Override
    public Subscription subscribe(Order order, RequestContext.WithHeaders<SubscribeHeaders> context) {
        Plan plan = Catalogue.findForJava(order.getPlanId())
                .orElseThrow(
                        () -> Errors.subscribeUnprocessableContent(fault("there is no plan " + order.getPlanId())));
        Instant now = Instant.ofEpochSecond(Instant.now().getEpochSecond());
        int months = plan.getInterval() == Plan.Interval.YEAR ? 12 : 1;
        Subscription.Builder draft = Subscription.builder()
                .id(UUID.randomUUID())
                .planId(plan.getId())
                .customer(customer(context))
                .status(Status.ACTIVE)
                .payment(order.getPayment())
                .createdAt(now)
                .renewsAt(LocalDateTime.ofInstant(now, ZoneOffset.UTC).plusMonths(months));
        order.getRemindAt().ifPresent(draft::remindAt);
        Subscription subscription = draft.build();
        subscriptions.put(subscription.getId(), subscription);
        context.setResponseHeaders(SubscribeHeaders.builder()
                .location(context.path() + "/" + subscription.getId())
                .build());
        return subscription;
    }

    @Override
    public Subscription getSubscription(UUID id, RequestContext context) {
        return find(id, context).orElseThrow(() -> Errors.getSubscriptionNotFound(fault("no subscription " + id)));
    }

    @Override
    public void cancelSubscription(UUID id, RequestContext context) {
        Subscription subscription =
                find(id, context).orElseThrow(() -> Errors.cancelSubscriptionNotFound(fault("no subscription " + id)));
        subscriptions.put(id, subscription.toBuilder().status(Status.CANCELLED).build());
    }

    private Optional<Subscription> find(UUID id, RequestContext context) {
        return Optional.ofNullable(subscriptions.get(id))
                .filter(found -> found.getCustomer().equals(customer(context)));
    }

    private static String customer(RequestContext context) {
        return context.principal(String.class).orElseThrow();
    }

    private static Fault fault(String message) {
        return Fault.builder().message(message).build();
    }
}
