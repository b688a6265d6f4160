vft_tests(project unit USES project)
