package io.huffstream.bench.measure;

/**
 * A kind of data in the corpus.
 *
 * @param files matches the paths of its files
 */
public record Kind(String title, String files) {
    public static final Kind ARRAYS = new Kind("Arrays", "^arrays/");
    public static final Kind PIPELINE = new Kind("Pipeline files", "^pipeline/");
    public static final Kind WEIGHTS = new Kind("Weights", "^numeric/.*\\.b?f\\d+$");
    public static final Kind TEXT = new Kind("Text", "^text/");
    public static final Kind NUMERIC = new Kind("Weights and other numbers", "^numeric/");
    public static final Kind MIXED = new Kind("Binary files", "^mixed/");
    public static final Kind PIPELINE_LOGS = new Kind("Logs", "^pipeline/.*\\.(log|jsonl)$");
    public static final Kind TARS = new Kind("Tars", "^pipeline/.*\\.tar$");

    public static final Kind TABLES = new Kind("Tables", "^tables/|^pipeline/.*\\.csv$");
    public static final Kind LOGS = new Kind("Logs", "^logs/|^pipeline/.*\\.log$");
    public static final Kind JSON = new Kind("JSON", "^json/|^pipeline/.*\\.jsonl?$");
    public static final Kind FIELDS =
            new Kind("Tables, logs and JSON", String.join("|", TABLES.files, LOGS.files, JSON.files));

    /** The title within a sentence. */
    public String noun() {
        return Character.toLowerCase(title.charAt(0)) + title.substring(1);
    }
}
