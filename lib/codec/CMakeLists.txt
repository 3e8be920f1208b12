target_sources(rslist_objects PRIVATE batch.cpp decoder.cpp frame.cpp interleaver.cpp)
