package offending.application;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;

public record ShowsJackson(List<JsonNode> configs) {}
