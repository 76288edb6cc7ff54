package main

import (
	"archive/zip"
	"cmp"
	"flag"
	"fmt"
	"io/fs"
	"log"
	"net"
	"net/http"
	"os"
	"strings"
	"time"

	"batchlab/wasm/internal/cli"
	"batchlab/wasm/internal/httpapi"
)

// packedSite is the site as a zip in a packaged server, and otherwise empty.
var packedSite string

// serve serves the site and the API until the program is ended.
func serve() {
	dir := flag.String("site", "", "the folder of a built site (default: the site inside, or else dist)")
	host := flag.String("host", "127.0.0.1", "the address to listen on; 0.0.0.0 lets in the whole network")
	port := flag.String("port", cmp.Or(os.Getenv("PORT"), "8080"), "the port to listen on; PORT sets it too")
	licences := flag.Bool("licences", false, "print the licence notices of what is bundled, and exit")
	flag.Usage = func() {
		fmt.Fprint(flag.CommandLine.Output(), cli.Usage, "\nThe flags for serving:\n")
		flag.PrintDefaults()
	}
	flag.Parse()
	site, err := openSite(*dir)
	if err != nil {
		log.Fatalf("%v\nThere is no built site there.", err)
	}
	if *licences {
		notices, err := fs.ReadFile(site, "licences.txt")
		if err != nil {
			log.Fatal(err)
		}
		fmt.Printf("%s", notices)
		return
	}
	listener, err := net.Listen("tcp", net.JoinHostPort(*host, *port))
	if err != nil {
		log.Fatalf("%v\nSet PORT to a free port.", err)
	}
	fmt.Printf("Batchlab is at http://%s/\n", listener.Addr())
	server := &http.Server{Handler: httpapi.Handler(site), ReadHeaderTimeout: 10 * time.Second,
		IdleTimeout: 2 * time.Minute}
	log.Fatal(server.Serve(listener))
}

func openSite(dir string) (fs.FS, error) {
	if dir == "" && packedSite != "" {
		return zip.NewReader(strings.NewReader(packedSite), int64(len(packedSite)))
	}
	site := os.DirFS(cmp.Or(dir, "dist"))
	_, err := fs.Stat(site, "index.html")
	return site, err
}
