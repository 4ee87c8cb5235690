nestor_add_tests(GTest::gtest_main)
nestor_add_script_test(saved_files_test.py)
nestor_add_script_test(past_limits_test.py)
