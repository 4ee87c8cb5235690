nestor_add_tests(nestor_cli GTest::gtest_main)
nestor_add_script_test(batch_test.py)
nestor_add_script_test(terminal_test.py)
nestor_add_script_test(outputs_test.py)
