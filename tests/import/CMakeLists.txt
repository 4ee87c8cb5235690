nestor_add_tests(nestor_cli GTest::gtest_main)
