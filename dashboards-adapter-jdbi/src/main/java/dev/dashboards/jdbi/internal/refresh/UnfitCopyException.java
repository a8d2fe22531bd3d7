package dev.dashboards.jdbi.internal.refresh;

/** There can be no copy of the rows as they are now. The message never holds a value of theirs. */
public final class UnfitCopyException extends RuntimeException {
    private final boolean isOverBudget;

    private UnfitCopyException(String message, boolean isOverBudget) {
        super(message, null, false, false);
        this.isOverBudget = isOverBudget;
    }

    static UnfitCopyException ofValue(String column, String why) {
        return new UnfitCopyException("The column " + column + " has " + why + ".", false);
    }

    static UnfitCopyException ofSize(long budgetBytes) {
        return new UnfitCopyException("The copies need more than their " + (budgetBytes >> 20) + " MiB of disk.", true);
    }

    public boolean isOverBudget() {
        return isOverBudget;
    }
}
