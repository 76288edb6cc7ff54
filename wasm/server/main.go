// Command server is the program batchlab. With no command it serves the built site and the /api routes.
package main

import (
	"context"
	"html"
	"io/fs"
	"log"
	"os"
	"os/signal"
	"regexp"
	"strings"
	"syscall"

	"batchlab/wasm/internal/cli"
)

func main() {
	log.SetFlags(0)
	if len(os.Args) < 2 || strings.HasPrefix(os.Args[1], "-") {
		serve()
		return
	}
	env := cli.Env{
		Stdin:         os.Stdin,
		Stdout:        os.Stdout,
		Stderr:        os.Stderr,
		Terminal:      isTerminal(os.Stderr),
		Interruptible: interruptible,
		Site:          siteAddress(),
	}
	os.Exit(int(cli.Run(env, os.Args[1], os.Args[2:])))
}

func isTerminal(file *os.File) bool {
	info, err := file.Stat()
	return err == nil && info.Mode()&os.ModeCharDevice != 0
}

// interruptible lets the first Ctrl-C end the context, and the second the program.
func interruptible() context.Context {
	ctx, stop := signal.NotifyContext(context.Background(), os.Interrupt, syscall.SIGTERM)
	context.AfterFunc(ctx, stop)
	return ctx
}

// siteAddress is the SITE_URL that the site was built with, or else where this program serves it.
func siteAddress() string {
	const served = "http://127.0.0.1:8080/"
	site, err := openSite("")
	if err != nil {
		return served
	}
	page, _ := fs.ReadFile(site, "index.html") // a page that cannot be read has no address
	found := regexp.MustCompile(`<html [^>]*data-site="([^"]+)"`).FindSubmatch(page)
	if found == nil {
		return served
	}
	return html.UnescapeString(string(found[1]))
}
