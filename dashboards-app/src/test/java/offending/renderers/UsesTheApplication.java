package offending.renderers;

public record UsesTheApplication(offending.application.ShowsJackson application) {}
