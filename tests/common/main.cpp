#define BOOST_TEST_MODULE rslist
#include <boost/test/unit_test.hpp>
