package example;

import io.huffstream.HuffmanCompressorOutputStream;
import io.huffstream.HuffmanParameters;
import io.huffstream.HuffmanUtils;
import java.io.File;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import org.apache.logging.log4j.core.Core;
import org.apache.logging.log4j.core.appender.rolling.DefaultRolloverStrategy;
import org.apache.logging.log4j.core.appender.rolling.RollingFileManager;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescription;
import org.apache.logging.log4j.core.appender.rolling.RolloverDescriptionImpl;
import org.apache.logging.log4j.core.appender.rolling.action.AbstractAction;
import org.apache.logging.log4j.core.appender.rolling.action.Action;
import org.apache.logging.log4j.core.appender.rolling.action.FileRenameAction;
import org.apache.logging.log4j.core.config.Configuration;
import org.apache.logging.log4j.core.config.plugins.Plugin;
import org.apache.logging.log4j.core.config.plugins.PluginAttribute;
import org.apache.logging.log4j.core.config.plugins.PluginConfiguration;
import org.apache.logging.log4j.core.config.plugins.PluginFactory;

@Plugin(name = "HuffmanRollover", category = Core.CATEGORY_NAME)
public final class HuffmanRollover extends DefaultRolloverStrategy {
    private HuffmanRollover(int max, Configuration configuration) {
        super(1, max, true, 0, configuration.getStrSubstitutor(), null, true, null);
    }

    @PluginFactory
    public static HuffmanRollover create(
            @PluginAttribute(value = "max", defaultInt = 7) int max, @PluginConfiguration Configuration configuration) {
        return new HuffmanRollover(max, configuration);
    }

    @Override
    public RolloverDescription rollover(RollingFileManager manager) {
        RolloverDescription usual = super.rollover(manager);
        if (usual == null || !(usual.getSynchronous() instanceof FileRenameAction rename)) {
            return usual;
        }
        File packed = rename.getDestination();
        File plain = new File(HuffmanUtils.getUncompressedFileName(packed.getPath()));
        Action compress = new AbstractAction() {
            @Override
            public boolean execute() throws IOException {
                try (OutputStream out = new HuffmanCompressorOutputStream(
                        Files.newOutputStream(packed.toPath()), HuffmanParameters.MAX)) {
                    Files.copy(plain.toPath(), out);
                }
                return plain.delete();
            }
        };
        return new RolloverDescriptionImpl(
                usual.getActiveFileName(), false, new FileRenameAction(rename.getSource(), plain, true), compress);
    }

    /** With this, a file that a crash left uncompressed keeps its place among the others. */
    @Override
    protected int suffixLength(String name) {
        return name.length() - HuffmanUtils.getUncompressedFileName(name).length();
    }
}
