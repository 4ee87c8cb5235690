nestor_add_tests(GTest::gtest_main)
