package dev.scalaapi.runtime.internal.server.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.scalaapi.runtime.internal.server.exchange.MemoryBudget.Claim;
import dev.scalaapi.runtime.server.ErrorReply;
import java.time.Duration;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.Timeout;

@Timeout(60)
class MemoryBudgetTest {
    private static final long MB = 1 << 20;

    private final MemoryBudget budget = new MemoryBudget(256 * MB, Duration.ofHours(1));

    @Test
    void claimsAreGrantedInTheirOrderAsRoomComesFree() {
        Claim first = budget.claim(100 * MB);
        Claim second = budget.claim(100 * MB);
        Claim third = budget.claim(3 * MB);
        assertThat(first.granted).isCompleted();
        assertThat(second.granted).isNotDone();
        assertThat(third.granted).isNotDone();

        first.shrinkTo(28 * MB);
        assertThat(second.granted).isCompleted();
        assertThat(third.granted).isNotDone();

        first.release();
        assertThat(third.granted).isCompleted();
    }

    @Test
    void lightClaimsPassAQueue() {
        budget.claim(budget.heaviest());
        assertThat(budget.claim(MB << 4).granted).isNotDone();

        for (int i = 0; i < 6; i++) {
            assertThat(budget.claim(2 * MB).granted).isCompleted();
        }
        assertThat(budget.claim(2 * MB).granted).isNotDone();
        assertThat(budget.claim(MB / 4).granted).isCompleted();
    }

    @Test
    void lightClaimsAreCountedToo() {
        int granted = 0;
        while (budget.claim(MB / 4).granted.isDone()) {
            granted++;
        }

        assertThat(granted * MB / 4).isEqualTo((16 + 128) * MB);
        assertThat(budget.claimIfIdle(MB / 4)).isNull();
        assertThat(budget.claim(1000).granted).isCompleted();
    }

    @Test
    void whatCanNeverFitIsRefusedAtOnce() {
        assertThatThrownBy(() -> budget.claim(budget.heaviest() + 1))
                .isInstanceOfSatisfying(
                        ErrorReply.class,
                        refusal -> assertThat(refusal.reply().status()).isEqualTo(413));
    }

    @Test
    void aClaimThatIsReleasedTwiceOrWhileItWaitsGivesBackOnlyWhatItHad() {
        Claim holder = budget.claim(100 * MB);
        Claim left = budget.claim(100 * MB);
        left.release();
        holder.release();
        holder.release();

        assertThat(left.granted).isCompletedExceptionally();
        assertThat(budget.claim(128 * MB).granted).isCompleted();
        assertThat(budget.claim(10 * MB).granted).isNotDone();
    }

    @Test
    void aClaimForWhichNoRoomComesLetsOthersPassAndThenGets503() {
        MemoryBudget impatient = new MemoryBudget(256 * MB, Duration.ofMillis(200));
        impatient.claim(100 * MB);
        Claim large = impatient.claim(100 * MB);
        Claim behind = impatient.claim(3 * MB);

        assertThat(behind.granted.join()).isTrue();
        assertThatThrownBy(large.granted::join).cause().isInstanceOfSatisfying(ErrorReply.class, refusal -> {
            PreparedReply reply = (PreparedReply) refusal.reply();
            assertThat(reply.status()).isEqualTo(503);
            assertThat(reply.headers().first("Retry-After")).hasValue("5");
        });
    }
}
