from shearwise.commands.main import main

main()
