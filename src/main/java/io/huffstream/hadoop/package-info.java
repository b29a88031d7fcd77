/** The splittable codec for Hadoop and Spark. Nothing else in the library needs Hadoop on the class path. */
@NullMarked
package io.huffstream.hadoop;

import org.jspecify.annotations.NullMarked;
