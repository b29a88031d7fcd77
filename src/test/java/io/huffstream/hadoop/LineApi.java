package io.huffstream.hadoop;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.apache.hadoop.fs.Path;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapreduce.TaskAttemptID;
import org.apache.hadoop.mapreduce.lib.input.FileSplit;
import org.apache.hadoop.mapreduce.lib.input.LineRecordReader;
import org.apache.hadoop.mapreduce.task.TaskAttemptContextImpl;

/** Hadoop's two line readers. A null delimiter stands for LF, CR and CRLF. */
enum LineApi {
    OLD {
        @Override
        void read(JobConf conf, FileSplit split, byte[] delimiter, List<String> lines) throws IOException {
            try (var reader = new org.apache.hadoop.mapred.LineRecordReader(
                    conf, new org.apache.hadoop.mapred.FileSplit(split), delimiter)) {
                for (Text line = new Text(); reader.next(new LongWritable(), line); ) {
                    lines.add(string(line));
                }
            }
        }
    },
    NEW {
        @Override
        void read(JobConf conf, FileSplit split, byte[] delimiter, List<String> lines) throws IOException {
            try (LineRecordReader reader = new LineRecordReader(delimiter)) {
                reader.initialize(split, new TaskAttemptContextImpl(conf, new TaskAttemptID()));
                while (reader.nextKeyValue()) {
                    lines.add(string(reader.getCurrentValue()));
                }
            }
        }
    };

    abstract void read(JobConf conf, FileSplit split, byte[] delimiter, List<String> lines) throws IOException;

    /** The lines of the splits that lie between neighbouring borders. */
    List<String> lines(JobConf conf, java.nio.file.Path file, String delimiter, long... borders) throws IOException {
        List<String> lines = new ArrayList<>();
        for (int i = 1; i < borders.length; i++) {
            FileSplit split = new FileSplit(new Path(file.toUri()), borders[i - 1], borders[i] - borders[i - 1], null);
            read(conf, split, delimiter == null ? null : delimiter.getBytes(ISO_8859_1), lines);
        }
        return lines;
    }

    /** Without Hadoop's default settings, which take long to go through for each of thousands of readers. */
    static JobConf bareConf() {
        JobConf conf = new JobConf(false);
        conf.setInt("io.file.buffer.size", 4096);
        return conf;
    }

    private static String string(Text line) {
        return new String(line.getBytes(), 0, line.getLength(), ISO_8859_1);
    }
}
